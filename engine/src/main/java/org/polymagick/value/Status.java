package org.polymagick.value;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How a call ended: success, a warning (below 400) or an error (from 400), with PerlMagick's numbers. */
public final class Status {
    private static final int FIRST_ERROR = 400;

    private final int code;
    private final String message;
    private final int count;

    private Status(int code, String message, int count) {
        this.code = code;
        this.message = message;
        this.count = count;
    }

    /** A status with that number and cause; 0 and the empty text mean success. */
    public static Status of(int code, String message) {
        return new Status(code, message, 0);
    }

    /** The same outcome, for a call that read or wrote that many images. */
    public Status withCount(int images) {
        return new Status(code, message, images);
    }

    /** PerlMagick's number for the problem, or 0. */
    public int code() {
        return code;
    }

    /** The cause, or the empty text. */
    public String message() {
        return message;
    }

    /** How many images the call read or wrote. */
    public int count() {
        return count;
    }

    /** Whether there is nothing to report. */
    public boolean isOk() {
        return code == 0;
    }

    /** Whether the call failed and left the object as it was. */
    public boolean isError() {
        return code >= FIRST_ERROR;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Status that && code == that.code && count == that.count && message.equals(that.message);
    }

    @Override
    public int hashCode() {
        return Objects.hash(code, message, count);
    }

    /** The empty text on success, else {@code Exception 435: unable to open image 'x.png': no such file}. */
    @Override
    public String toString() {
        return isOk() ? "" : "Exception " + code + ": " + message;
    }
}
