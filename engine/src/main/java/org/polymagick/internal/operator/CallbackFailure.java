package org.polymagick.internal.operator;

/** Carries what a user's callback threw past the handling of our own errors, so that the user gets it back unchanged. */
public final class CallbackFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Throwable thrown;

    public CallbackFailure(Throwable thrown) {
        super(thrown);
        this.thrown = thrown;
    }

    /** Throws what the callback threw. From a script that may be a checked exception. */
    @SuppressWarnings("unchecked")
    public <E extends Throwable> RuntimeException rethrow() throws E {
        throw (E) thrown;
    }
}
