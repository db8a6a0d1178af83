package org.polymagick.scripts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.polymagick.internal.text.SavedText;

/** A script that is ready to run. */
public interface Script {
    /** The text of a script, in whatever encoding it was saved. */
    static String read(Path file) throws IOException {
        return SavedText.decode(Files.readAllBytes(file));
    }

    /** Runs it on this thread, with {@code Magick}, {@code args} and those variables in scope. Runs share no state. */
    void run(List<String> arguments, Map<String, ?> variables) throws ScriptFailure;

    /** Whether the other files that went into it are unchanged. */
    boolean isCurrent();

    /** Makes the run on that thread fail soon, even in an endless loop. It leaves the thread interrupted. */
    void stop(Thread runner);
}
