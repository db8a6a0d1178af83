package org.polymagick.web.internal.exchange;

import java.util.regex.Pattern;
import org.polymagick.value.Status;

/** Tells what a request got wrong, which its client is told, from what the script did, which only the log is. */
final class Blame {
    /** A wrong name is the script's doing, where a wrong value may be the request's. So is a file that cannot be written. */
    private static final Pattern OWN_FAULT =
            Pattern.compile("(\\w+: )?(\\w+ has no (parameter|method) |there is no attribute |unable to write )");

    private Blame() {}

    /** The HTTP status for an error that the script did not catch. */
    static int httpStatus(Status error) {
        if (error.code() != 420 && OWN_FAULT.matcher(error.message()).lookingAt()) {
            return 500;
        }
        return switch (error.code()) {
            case 400 -> 413;
            case 405, 410 -> 400;
            case 420 -> 415;
            case 425 -> 422;
            case 435 -> 404;
            case 499 -> 403;
            default -> 500;
        };
    }
}
