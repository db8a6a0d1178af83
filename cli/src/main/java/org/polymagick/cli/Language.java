package org.polymagick.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The script languages. Each one's classes load only when a script in it runs. */
enum Language {
    GROOVY,
    JS;

    static @Nullable Language of(String fileName) {
        String name = fileName.toLowerCase(Locale.ROOT);
        return name.endsWith(".groovy") ? GROOVY : name.endsWith(".js") || name.endsWith(".mjs") ? JS : null;
    }

    void run(Path file, String text, List<String> arguments) throws ScriptFailure {
        if (this == GROOVY) {
            GroovyRunner.run(file, text, arguments);
        } else {
            JsRunner.run(file, text, arguments);
        }
    }
}
