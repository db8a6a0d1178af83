package org.polymagick.internal.operator;

/** Carries what a user's callback threw past the handling of our own errors, so that the user gets it back unchanged. */
public final class CallbackFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final RuntimeException thrown;

    public CallbackFailure(RuntimeException thrown) {
        super(thrown);
        this.thrown = thrown;
    }

    public RuntimeException thrown() {
        return thrown;
    }
}
