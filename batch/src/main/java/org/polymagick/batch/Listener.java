package org.polymagick.batch;

/** Hears how a batch is going, from one thread at a time. */
public interface Listener {
    /** The plan is sound, and leaves that many files to do. */
    default void started(int files) {}

    default void finished(Result result) {}

    /** The batch is held up, for the reason given. */
    default void waiting(String reason) {}
}
