package org.polymagick.scripts;

import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The script languages. Each one's classes load only when a script in it runs. */
public enum Language {
    GROOVY,
    JS;

    /** The language that a file's extension names, or null. */
    public static @Nullable Language of(String fileName) {
        String name = fileName.toLowerCase(Locale.ROOT);
        return name.endsWith(".groovy") ? GROOVY : name.endsWith(".js") || name.endsWith(".mjs") ? JS : null;
    }

    /** A script for one run, which starts as early as it can. With a toolchain it may come from the user's cache. */
    public Script load(Path file, String text, @Nullable Toolchain toolchain) throws ScriptFailure {
        return this == GROOVY ? GroovyScript.forOneRun(file, text, toolchain) : JsScript.forOneRun(file, text);
    }

    /** A script for many runs, on many threads at once, each of which can be stopped. */
    public Script compile(Path file, String text) throws ScriptFailure {
        return this == GROOVY ? GroovyScript.forManyRuns(file, text) : JsScript.forManyRuns(file, text);
    }
}
