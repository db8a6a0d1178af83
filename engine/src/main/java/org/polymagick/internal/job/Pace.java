package org.polymagick.internal.job;

/** Spaces the checkpoints of a loop whose steps may be cheap or dear. It belongs to one thread and one job. */
public final class Pace {
    /** About a millisecond's worth of simple steps. */
    private static final long STRIDE = 1 << 18;

    private final Job job = Job.current();
    private long spent;

    /** Counts that many simple steps, such as samples read, and throws if the work should stop. */
    public void spend(long steps) {
        spent += steps;
        if (spent >= STRIDE) {
            spent = 0;
            job.checkpoint();
        }
    }
}
