package org.polymagick.cli;

import org.polymagick.value.MagickException;

/** Why a script stopped, as {@code file:line: cause}. */
final class ScriptFailure extends Exception {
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
}
