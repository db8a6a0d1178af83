package org.polymagick.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.file.Causes;
import org.polymagick.scripts.Language;
import org.polymagick.scripts.Script;
import org.polymagick.scripts.ScriptFailure;
import org.polymagick.web.internal.cgi.Cgi;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code polymagick run}. */
@Command(name = "run", description = "Run a Groovy or JavaScript script, with Magick and args in scope.")
final class RunCommand implements Callable<Integer> {
    private static final int FAILED = 1;
    private static final int MISUSED = 2;

    @Option(
            names = "--language",
            paramLabel = "NAME",
            description = "groovy or js, for a file whose extension does not say.")
    @Nullable
    Language language;

    @Option(names = "--stack-trace", description = "Print the Java stack trace of a failure.")
    boolean stackTrace;

    @Parameters(index = "0", paramLabel = "FILE", description = "A .groovy, .js or .mjs file.")
    String file = "";

    @Parameters(index = "1..*", paramLabel = "ARG", description = "The script's arguments.")
    List<String> arguments = new ArrayList<>();

    /** Runs the file that the first word names, with no options. */
    static int plain(List<String> words) {
        RunCommand command = new RunCommand();
        command.file = words.get(0);
        command.arguments = words.subList(1, words.size());
        return command.call();
    }

    @Override
    public Integer call() {
        Language chosen = language != null ? language : Language.of(file);
        if (chosen == null) {
            return misused("its language is not known; name it .groovy, .js or .mjs, or use --language");
        }
        try {
            if (System.getenv("GATEWAY_INTERFACE") != null) {
                Cgi.answer(Path.of(file), () -> load(chosen), arguments);
            } else {
                load(chosen).run(arguments, Map.of());
            }
            return 0;
        } catch (IOException e) {
            return misused(Causes.of(e));
        } catch (IllegalArgumentException e) {
            return misused(String.valueOf(e.getMessage()));
        } catch (ScriptFailure failure) {
            System.err.println(failure.getMessage());
            if (stackTrace) {
                Objects.requireNonNull(failure.getCause()).printStackTrace(System.err);
            }
            return FAILED;
        }
    }

    private Script load(Language chosen) throws IOException, ScriptFailure {
        return chosen.load(Path.of(file), Script.read(Path.of(file)), Installation.current());
    }

    private int misused(String reason) {
        System.err.println("polymagick: cannot run '" + file + "': " + reason);
        return MISUSED;
    }
}
