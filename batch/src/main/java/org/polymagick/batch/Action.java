package org.polymagick.batch;

import java.nio.file.Path;
import java.util.Map;

/** What a batch does to one file. It is called on many threads at once. */
@FunctionalInterface
public interface Action {
    /**
     * Reads {@code input} and writes {@code output}, other files beside it, or nothing. The output lies in an empty folder,
     * whose files go to the output folder once this returns. The message of whatever it throws is the file's failure.
     */
    void run(Path input, Path output) throws Exception;

    /** Where a relative name leads in its calls of the engine. */
    default Path workingFolder() {
        return Path.of("");
    }

    /** Whether a file written there would be lost, because the action works from copies in a temporary folder. */
    default boolean wouldLose(Path file) {
        return false;
    }

    /** The names that the user knows, for any copies of files that it works from. Messages give those. */
    default Map<String, String> aliases() {
        return Map.of();
    }
}
