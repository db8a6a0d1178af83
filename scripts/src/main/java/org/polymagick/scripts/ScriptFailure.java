package org.polymagick.scripts;

import org.jspecify.annotations.Nullable;
import org.polymagick.value.MagickException;
import org.polymagick.value.Status;

/** Why a script stopped, as {@code file:line: cause}. */
public final class ScriptFailure extends Exception {
    private static final long serialVersionUID = 1L;

    /** A line below 1 is unknown. */
    ScriptFailure(String file, int line, String reason, Throwable cause) {
        super(file + (line > 0 ? ":" + line : "") + ": " + reason, cause);
    }

    /** A Java exception in words. Our own name their cause in full, so their class would add nothing. */
    static String reasonOf(Throwable problem) {
        String message = problem.getMessage();
        if (problem instanceof MagickException && message != null) {
            return message;
        }
        return problem.getClass().getSimpleName() + (message == null ? "" : ": " + message.strip());
    }

    /** The error of a {@code Magick} call that the script did not catch, or null if something else went wrong. */
    public @Nullable Status status() {
        return getCause() instanceof MagickException error ? error.status() : null;
    }
}
