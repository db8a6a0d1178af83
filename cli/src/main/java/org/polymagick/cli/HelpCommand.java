package org.polymagick.cli;

import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.call.Dispatcher;
import org.polymagick.internal.tool.Tools;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code polymagick help}. */
@Command(name = "help", description = "List what there is, or describe an operator, a method or a command.")
final class HelpCommand implements Callable<Integer> {
    @Spec
    @Nullable
    CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "NAME", description = "A name, or 'attributes' or 'formats'.")
    @Nullable
    String name;

    @Override
    public Integer call() {
        CommandLine main = Objects.requireNonNull(spec).root().commandLine();
        String page = name == null
                ? main.getUsageMessage() + HelpPages.overview()
                : Tools.NAMES.contains(name)
                        ? Tools.usage(name, Objects.requireNonNull(Tools.named(name)))
                        : main.getSubcommands().get(name) != null
                                ? Objects.requireNonNull(main.getSubcommands().get(name))
                                        .getUsageMessage()
                                : HelpPages.about(name);
        if (page == null) {
            String unknown = String.valueOf(name);
            System.err.println("polymagick: there is no help on '" + unknown + "'" + Dispatcher.suggestion(unknown));
            return CommandLine.ExitCode.USAGE;
        }
        System.out.print(page);
        return 0;
    }
}
