package org.polymagick.cli;

import groovy.lang.GroovyCodeSource;
import groovy.lang.GroovyShell;
import groovy.lang.MissingMethodException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.codehaus.groovy.control.CompilerConfiguration;
import org.codehaus.groovy.control.MultipleCompilationErrorsException;
import org.codehaus.groovy.control.customizers.ImportCustomizer;
import org.codehaus.groovy.syntax.SyntaxException;
import org.polymagick.Magick;
import org.polymagick.internal.call.Dispatcher;
import org.polymagick.value.Status;

/** Runs a Groovy script. Classes in the script's folder can be used from it. */
final class GroovyRunner {
    private GroovyRunner() {}

    static void run(Path file, String text, List<String> arguments) throws ScriptFailure {
        CompilerConfiguration configuration = new CompilerConfiguration();
        configuration.addCompilationCustomizers(new ImportCustomizer()
                .addImports(Magick.class.getName())
                .addStarImports(Status.class.getPackageName()));
        configuration.setClasspathList(
                List.of(String.valueOf(file.toAbsolutePath().getParent())));
        // The file's name becomes the class's, which must neither be invalid nor hide a class that the script uses.
        String sourceName = "Script_" + String.valueOf(file.getFileName()).replaceAll("\\W", "_") + ".groovy";
        try {
            new GroovyShell(GroovyRunner.class.getClassLoader(), configuration)
                    .run(new GroovyCodeSource(text, sourceName, GroovyShell.DEFAULT_CODE_BASE), arguments);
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
