package org.polymagick.cli;

import groovy.lang.GroovyCodeSource;
import groovy.lang.GroovyShell;
import groovy.lang.MissingMethodException;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.codehaus.groovy.control.CompilerConfiguration;
import org.codehaus.groovy.control.MultipleCompilationErrorsException;
import org.codehaus.groovy.syntax.SyntaxException;
import org.polymagick.Magick;
import org.polymagick.internal.call.Dispatcher;

/** Runs a Groovy script. Classes in the script's folder can be used from it. */
final class GroovyRunner {
    private GroovyRunner() {}

    static void run(Path file, String text, List<String> arguments) throws ScriptFailure {
        CompilerConfiguration configuration = new CompilerConfiguration();
        // The file's name becomes the class's, which must neither be invalid nor hide a class that the script uses.
        String sourceName = "Script_" + String.valueOf(file.getFileName()).replaceAll("\\W", "_") + ".groovy";
        try {
            GroovyCodeSource source = new GroovyCodeSource(text, sourceName, GroovyShell.DEFAULT_CODE_BASE);
            File folder = file.toAbsolutePath().toFile().getParentFile();
            ScriptLoader loader = new ScriptLoader(configuration, source, folder, ScriptCache.of(file, text));
            new GroovyShell(loader, configuration).run(source, arguments);
        } catch (MultipleCompilationErrorsException e) {
            SyntaxException first = e.getErrorCollector().getSyntaxError(0);
            if (first == null || !sourceName.equals(first.getSourceLocator())) {
                throw new ScriptFailure(
                        file.toString(), 0, String.valueOf(e.getMessage()).strip(), e);
            }
            throw new ScriptFailure(
                    file.toString(), first.getLine(), first.getOriginalMessage().strip(), e);
        } catch (Exception | AssertionError | VirtualMachineError | LinkageError e) {
            throw new ScriptFailure(file.toString(), lineOf(e, sourceName), reasonOf(e), e);
        }
    }

    private static String reasonOf(Throwable problem) {
        if (problem instanceof MissingMethodException missing
                && missing.getType() == Magick.class
                && !missing.isStatic()) {
            return "Magick has no method '" + missing.getMethod() + "'" + Dispatcher.suggestion(missing.getMethod());
        }
        return ScriptFailure.reasonOf(problem);
    }

    private static int lineOf(Throwable problem, String sourceName) {
        return Arrays.stream(problem.getStackTrace())
                .filter(frame -> sourceName.equals(frame.getFileName()) && frame.getLineNumber() > 0)
                .mapToInt(StackTraceElement::getLineNumber)
                .findFirst()
                .orElse(0);
    }
}
