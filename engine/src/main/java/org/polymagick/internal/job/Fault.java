package org.polymagick.internal.job;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.text.Credentials;
import org.polymagick.value.MagickException;
import org.polymagick.value.Status;

/** The kinds of problem, with PerlMagick's numbers. A warning's number is 100 below the error's. */
public enum Fault {
    /** A limit on size, memory or time. */
    LIMIT(400),
    /** A font that is missing or damaged, or lacks a character. */
    FONT(405),
    /** A wrong parameter or value. */
    OPTION(410),
    /** An unknown format, or a variant of one that is not supported. */
    UNSUPPORTED(420),
    /** Damaged data. */
    CORRUPT(425),
    /** A file that cannot be opened, read or written. */
    FILE(435),
    /** A fault in PolyMagick itself. */
    INTERNAL(465),
    /** The monitor cancelled the call, or the calling thread was interrupted. */
    CANCELLED(485),
    /** Something that has not been allowed. */
    POLICY(499);

    private final int code;

    Fault(int code) {
        this.code = code;
    }

    /** The error, to be thrown. */
    public MagickException error(String message) {
        return error(message, null);
    }

    /** The error, to be thrown, with what caused it. */
    public MagickException error(String message, @Nullable Throwable cause) {
        return new MagickException(Status.of(code, Credentials.hide(message)), cause);
    }

    /** Whether the error is of this kind. */
    public boolean is(MagickException error) {
        return error.status().code() == code;
    }

    boolean isWarning(Status warning) {
        return warning.code() == code - 100;
    }

    /** Adds a warning to the running call, which goes on. */
    public void warn(String message) {
        Job.current().warn(Status.of(code - 100, message));
    }
}
