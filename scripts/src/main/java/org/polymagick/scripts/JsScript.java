package org.polymagick.scripts;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.SourceSection;
import org.jspecify.annotations.Nullable;
import org.polymagick.js.MagickJs;
import org.polymagick.value.MagickException;
import org.polymagick.value.Status;

/** A JavaScript script or module. Each run has a context of its own, and they share only the parsed code. */
final class JsScript implements Script {
    private static final String SCRIPT = "application/javascript";
    private static final String MODULE = "application/javascript+module";

    private final Path file;
    private final String text;
    private final @Nullable Engine engine;
    private final Map<Thread, Context> running = new ConcurrentHashMap<>();
    private volatile @Nullable Source source;

    private JsScript(Path file, String text, @Nullable Engine engine) {
        this.file = file;
        this.text = text;
        this.engine = engine;
    }

    /** The engine that keeps parsed code for as long as its source is held. */
    private static final class Shared {
        static final Engine ENGINE = Engine.newBuilder("js")
                .option("engine.WarnInterpreterOnly", "false")
                .build();

        private Shared() {}
    }

    static Script forOneRun(Path file, String text) {
        return new JsScript(file, text, null);
    }

    static Script forManyRuns(Path file, String text) throws ScriptFailure {
        JsScript script = new JsScript(file, text, Shared.ENGINE);
        try (Context context = script.newContext()) {
            context.parse(script.source(context));
        } catch (PolyglotException e) {
            throw failure(file, e);
        }
        return script;
    }

    @Override
    public void run(List<String> arguments, Map<String, ?> variables) throws ScriptFailure {
        try (Context context = newContext()) {
            running.put(Thread.currentThread(), context);
            Map<String, Object> globals = new HashMap<>(variables);
            globals.put("args", arguments);
            MagickJs.install(context, globals);
            context.eval(source(context));
        } catch (PolyglotException e) {
            throw failure(file, e);
        } finally {
            running.remove(Thread.currentThread());
        }
    }

    /** Each run reads the modules that it imports. */
    @Override
    public boolean isCurrent() {
        return true;
    }

    @Override
    public void stop(Thread runner) {
        Context context = running.get(runner);
        runner.interrupt();
        if (context != null) {
            // Closing waits until the runner has left any Java code that it is in.
            Thread closer = new Thread(() -> context.close(true), "polymagick-stop");
            closer.setDaemon(true);
            closer.start();
        }
    }

    private Context newContext() {
        Context.Builder builder = engine == null ? MagickJs.contextBuilder() : MagickJs.contextBuilder(engine);
        return builder.option("js.unhandled-rejections", "throw").build();
    }

    private Source source(Context context) {
        Source known = source;
        if (known == null) {
            known = source(file, text, isModule(context, file, text) ? MODULE : SCRIPT);
            source = known;
        }
        return known;
    }

    /** As in Node.js, a {@code .js} file is a module if it does not parse as a plain script. */
    private static boolean isModule(Context context, Path file, String text) {
        if (file.toString().endsWith(".mjs")) {
            return true;
        }
        try {
            context.parse(source(file, text, SCRIPT));
            return false;
        } catch (PolyglotException e) {
            return true;
        }
    }

    private static Source source(Path file, String text, String mimeType) {
        return Source.newBuilder("js", file.toAbsolutePath().toFile())
                .content(text)
                .name(file.toString())
                .mimeType(mimeType)
                .buildLiteral();
    }

    private static ScriptFailure failure(Path file, PolyglotException problem) {
        String reason = problem.isHostException()
                ? ScriptFailure.reasonOf(problem.asHostException())
                : String.valueOf(problem.getMessage())
                        .replaceFirst("^MagickError: ", "")
                        .replaceFirst("^(SyntaxError: ).*?:\\d+:\\d+ ", "$1")
                        .strip();
        List<@Nullable SourceSection> places = new ArrayList<>();
        places.add(problem.getSourceLocation());
        problem.getPolyglotStackTrace().forEach(frame -> places.add(frame.getSourceLocation()));
        for (SourceSection place : places) {
            if (place != null && !place.getSource().isInternal()) {
                return new ScriptFailure(place.getSource().getName(), place.getStartLine(), reason, causeOf(problem));
            }
        }
        return new ScriptFailure(file.toString(), 0, reason, causeOf(problem));
    }

    /** The Java exception behind the problem, if there is one. */
    private static Throwable causeOf(PolyglotException problem) {
        if (problem.isHostException()) {
            return problem.asHostException();
        }
        Matcher error = Pattern.compile("MagickError: Exception (\\d{3}): (.*)", Pattern.DOTALL)
                .matcher(String.valueOf(problem.getMessage()));
        return error.matches()
                ? new MagickException(Status.of(Integer.parseInt(error.group(1)), error.group(2)), problem)
                : problem;
    }
}
