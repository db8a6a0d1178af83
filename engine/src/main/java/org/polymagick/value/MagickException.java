package org.polymagick.value;

import org.jspecify.annotations.Nullable;

/** An error, as the camelCase methods throw it. The PascalCase methods return its {@link #status()} instead. */
public final class MagickException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int code;
    private final String reason;

    /** An error with that status, which arose from {@code cause} if there is one. */
    public MagickException(Status status, @Nullable Throwable cause) {
        super(status.toString(), cause);
        this.code = status.code();
        this.reason = status.message();
    }

    /** The number and the cause. */
    public Status status() {
        return Status.of(code, reason);
    }
}
