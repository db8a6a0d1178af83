package org.polymagick.internal.argv;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.catalog.Failures;
import org.polymagick.internal.catalog.IndirectText;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limit;
import org.polymagick.internal.job.Scope;

/** Words as steps. Every option is known, and has its arguments, before any step runs. */
public record CommandLine(List<Step> steps) {

    public static CommandLine parse(List<String> words, Options options) {
        List<Step> steps = new ArrayList<>();
        parse(words, options, steps, 0);
        int depth = 0;
        for (Step step : steps) {
            depth += step.option() == ListOption.OPEN ? 1 : step.option() == ListOption.CLOSE ? -1 : 0;
            Job.current().limits().check(Limit.NESTING, depth, "the command's parentheses");
            if (depth < 0) {
                throw Fault.OPTION.error("unbalanced parenthesis: a ')' closes nothing");
            }
        }
        if (depth > 0) {
            throw Fault.OPTION.error("unbalanced parenthesis: a '(' is never closed");
        }
        return new CommandLine(List.copyOf(steps));
    }

    private static void parse(List<String> words, Options options, List<Step> steps, int scripts) {
        int at = 0;
        while (at < words.size()) {
            String word = words.get(at++);
            Option option = options.find(word);
            if (word.equals("--") && at < words.size()) {
                steps.add(Step.reading(words.get(at++)));
            } else if (option == null && Options.looksLikeOne(word) && !isFileName(word)) {
                throw options.unknown(word);
            } else if (option == null) {
                steps.add(Step.reading(word));
            } else {
                int end = at + option.arity();
                if (end > words.size()) {
                    throw Fault.OPTION.error("option '" + word + "' lacks an argument; its form is " + option.usage());
                }
                int most = option.isOpenEnded() ? words.size() : Math.min(words.size(), end + 1);
                while (end < most && option.takes(words.get(end))) {
                    end++;
                }
                if (option == ControlOption.SCRIPT) {
                    // The option itself comes last, so that the script's last file is not taken for the output.
                    parse(script(words.get(at), scripts), options, steps, scripts + 1);
                }
                steps.add(new Step(option, List.copyOf(words.subList(at, end))));
                at = end;
            }
        }
    }

    private static List<String> script(String name, int depth) {
        Job.current().limits().checkInclusion(depth + 1, "including scripts in each other");
        return Failures.guard("-script " + name, () -> ScriptWords.of(IndirectText.read(name)));
    }

    /** No option holds a dot or a slash, so {@code -1.png} is a file, as is anything that exists. */
    private static boolean isFileName(String word) {
        return word.contains(".") || word.contains("/") || Scope.file(word).exists();
    }

    /** The name that ends the command, or null if it ends with an option. */
    public @Nullable String lastFile() {
        Step last = steps.isEmpty() ? null : steps.get(steps.size() - 1);
        return last != null && last.isFile() ? last.argument() : null;
    }

    public CommandLine withoutLast() {
        return new CommandLine(steps.subList(0, steps.size() - 1));
    }

    public boolean has(Option.Role role) {
        return steps.stream().anyMatch(step -> step.is(role));
    }
}
