package org.polymagick.scripts;

import groovy.lang.Binding;
import groovy.lang.GroovyCodeSource;
import groovy.lang.GroovyShell;
import groovy.lang.MissingMethodException;
import java.io.File;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.codehaus.groovy.control.CompilerConfiguration;
import org.codehaus.groovy.control.MultipleCompilationErrorsException;
import org.codehaus.groovy.syntax.SyntaxException;
import org.jspecify.annotations.Nullable;
import org.polymagick.Magick;
import org.polymagick.internal.call.Dispatcher;

/** A Groovy script. Classes in the script's folder can be used from it. */
final class GroovyScript implements Script {
    private final CompilerConfiguration configuration = new CompilerConfiguration();
    private final Path file;
    private final GroovyCodeSource source;
    private final ScriptLoader loader;

    /** Whether each run gets classes of its own, which costs it some milliseconds. */
    private final boolean isolated;

    private GroovyScript(Path file, String text, @Nullable ScriptCache cache, boolean shared) throws ScriptFailure {
        this.file = file;
        // The file's name becomes the class's, which must neither be invalid nor hide a class that the script uses.
        String name = "Script_" + String.valueOf(file.getFileName()).replaceAll("\\W", "_") + ".groovy";
        this.source = new GroovyCodeSource(text, name, GroovyShell.DEFAULT_CODE_BASE);
        File folder = file.toAbsolutePath().toFile().getParentFile();
        this.loader = new ScriptLoader(configuration, source, folder, cache, shared);
        guard(loader::mainClass);
        this.isolated = shared
                && loader.compiledClasses().stream()
                        .flatMap(type -> Arrays.stream(type.getDeclaredFields()))
                        .anyMatch(GroovyScript::outlivesRun);
    }

    static Script forOneRun(Path file, String text, @Nullable Toolchain toolchain) throws ScriptFailure {
        return new GroovyScript(file, text, toolchain == null ? null : ScriptCache.of(file, text, toolchain), false);
    }

    static Script forManyRuns(Path file, String text) throws ScriptFailure {
        ScriptExit.contain();
        return new GroovyScript(file, text, null, true);
    }

    @Override
    public void run(List<String> arguments, Map<String, ?> variables) throws ScriptFailure {
        CompilerConfiguration settings = isolated ? new CompilerConfiguration() : configuration;
        ScriptLoader classes = isolated ? loader.twin(settings) : loader;
        try {
            guard(() ->
                    new GroovyShell(classes, new Binding(new HashMap<>(variables)), settings).run(source, arguments));
        } finally {
            if (isolated) {
                classes.discard();
            }
        }
    }

    /** Whether one run could leave a value there for the next. The compiler's own fields have a dollar in their names. */
    private static boolean outlivesRun(Field field) {
        boolean constant = Modifier.isFinal(field.getModifiers())
                && (field.getType().isPrimitive() || field.getType().isEnum() || field.getType() == String.class);
        return Modifier.isStatic(field.getModifiers())
                && !constant
                && !field.getName().contains("$");
    }

    @Override
    public boolean isCurrent() {
        return loader.isCurrent();
    }

    @Override
    public void stop(Thread runner) {
        runner.interrupt();
    }

    private void guard(Runnable work) throws ScriptFailure {
        try {
            work.run();
        } catch (ScriptExit e) {
            if (!e.isSuccess()) {
                throw new ScriptFailure(
                        file.toString(), lineOf(e, source.getName()), String.valueOf(e.getMessage()), e);
            }
        } catch (MultipleCompilationErrorsException e) {
            SyntaxException first = e.getErrorCollector().getSyntaxError(0);
            if (first == null || !source.getName().equals(first.getSourceLocator())) {
                throw new ScriptFailure(
                        file.toString(), 0, String.valueOf(e.getMessage()).strip(), e);
            }
            throw new ScriptFailure(
                    file.toString(), first.getLine(), first.getOriginalMessage().strip(), e);
        } catch (Exception | AssertionError | VirtualMachineError | LinkageError e) {
            throw new ScriptFailure(file.toString(), lineOf(e, source.getName()), reasonOf(e), e);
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
