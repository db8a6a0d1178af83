package org.polymagick.internal.call;

import org.jspecify.annotations.Nullable;
import org.polymagick.value.Status;

/**
 * What a call gave.
 *
 * @param answers whether the method gives a value, which may be null, and not just a status
 */
public record Outcome(boolean answers, @Nullable Object value, Status status) {
    private static final Status OK = Status.of(0, "");

    static final Outcome DONE = counted(0);

    /** The outcome of reading or writing that many images. */
    static Outcome counted(int images) {
        return new Outcome(false, null, OK.withCount(images));
    }

    static Outcome of(@Nullable Object value) {
        return new Outcome(true, value, OK);
    }
}
