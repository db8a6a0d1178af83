package org.polymagick.web.internal.server;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.polymagick.scripts.Language;
import org.polymagick.scripts.Script;
import org.polymagick.scripts.ScriptFailure;

/** Keeps each script compiled until its text, or a class that it uses, changes. */
final class CompiledScripts {
    private final Map<Path, Entry> entries = new ConcurrentHashMap<>();

    Script get(Path file) throws IOException, ScriptFailure {
        // A time stamp would miss two saves within its resolution, and a script is short.
        String text = Script.read(file);
        return entries.computeIfAbsent(file, Entry::new).scriptFor(text);
    }

    private static final class Entry {
        private final Path file;
        private String text = "";
        private @Nullable Script script;

        Entry(Path file) {
            this.file = file;
        }

        synchronized Script scriptFor(String present) throws ScriptFailure {
            if (script == null || !present.equals(text) || !script.isCurrent()) {
                script = Objects.requireNonNull(Language.of(file.toString())).compile(file, present);
                text = present;
            }
            return script;
        }
    }
}
