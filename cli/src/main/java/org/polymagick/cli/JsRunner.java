package org.polymagick.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.SourceSection;
import org.graalvm.polyglot.proxy.ProxyArray;
import org.jspecify.annotations.Nullable;
import org.polymagick.js.MagickJs;

/** Runs a JavaScript script or module. */
final class JsRunner {
    private static final String SCRIPT = "application/javascript";
    private static final String MODULE = "application/javascript+module";

    private JsRunner() {}

    static void run(Path file, String text, List<String> arguments) throws ScriptFailure {
        try (Context context = MagickJs.contextBuilder()
                .option("js.unhandled-rejections", "throw")
                .build()) {
            MagickJs.install(context);
            context.eval("js", "(words) => { globalThis.args = Array.from(words); }")
                    .execute(ProxyArray.fromArray(arguments.toArray()));
            context.eval(source(file, text, isModule(context, file, text) ? MODULE : SCRIPT));
        } catch (PolyglotException e) {
            throw failure(file, e);
        }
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
                return new ScriptFailure(place.getSource().getName(), place.getStartLine(), reason, problem);
            }
        }
        return new ScriptFailure(file.toString(), 0, reason, problem);
    }
}
