package org.polymagick.cli;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.argv.Option;
import org.polymagick.internal.argv.Options;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.tool.Tools;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code polymagick completion}. */
@Command(name = "completion", description = "Print completion for bash and zsh: source <(polymagick completion).")
final class CompletionCommand implements Runnable {
    private static final String SCRIPT = """
            [ -z "${ZSH_VERSION:-}" ] || { autoload -U +X bashcompinit && bashcompinit; }
            _polymagick() {
              local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]} tool=${COMP_WORDS[0]##*/} choices=
              [ "$tool" != polymagick ] || { [ "$COMP_CWORD" -gt 1 ] && tool=${COMP_WORDS[1]}; }
              case $tool:$before:$word in
                polymagick:*) choices='COMMANDS' ;;
                help:*) choices='TOPICS' ;;
            CASES  esac
              # shellcheck disable=SC2207
              COMPREPLY=($(compgen -W "$choices" -- "$word"))
            }
            complete -o default -F _polymagick polymagick TOOLS
            """;

    @Spec
    @Nullable
    CommandSpec spec;

    @Override
    public void run() {
        StringBuilder cases = new StringBuilder();
        for (Option option : Options.COMMON.all()) {
            cases.append(branch("*:" + option.word() + ":*", option.choices()));
        }
        for (String name : Tools.NAMES) {
            List<Option> options =
                    Objects.requireNonNull(Tools.named(name)).options().all();
            cases.append(branch(
                    name + ":*:[-+]*",
                    options.stream()
                            .map(Option::word)
                            .filter(word -> word.length() > 1)
                            .toList()));
        }
        System.out.print(SCRIPT.replace(
                        "COMMANDS",
                        String.join(
                                " ",
                                Objects.requireNonNull(spec)
                                        .root()
                                        .subcommands()
                                        .keySet()))
                .replace("TOPICS", "attributes formats " + String.join(" ", Catalog.operatorNames()))
                .replace("TOOLS", String.join(" ", Tools.NAMES))
                .replace("CASES", cases));
    }

    private static String branch(String pattern, List<String> choices) {
        return choices.isEmpty() ? "" : "    " + pattern + ") choices='" + String.join(" ", choices) + "' ;;\n";
    }
}
