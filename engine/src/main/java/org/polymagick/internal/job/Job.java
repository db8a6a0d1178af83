package org.polymagick.internal.job;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.polymagick.value.Status;

/**
 * One running call. Pixels are computed long after the operator that described them has returned, so what governs the
 * work, and collects its warnings, is found through the thread and not through the image.
 */
public final class Job {
    private static final ThreadLocal<Job> CURRENT = new ThreadLocal<>();
    private static final int MOST_WARNINGS = 8;

    private final Limits limits;
    private final int threads;
    private final long started = System.nanoTime();
    private final Thread caller = Thread.currentThread();
    private final Set<Status> warnings = new LinkedHashSet<>();

    /** A job with the default limits, on every core. */
    public Job() {
        this(Limits.DEFAULT, Workers.COUNT);
    }

    /** A job that at most that many threads work on, the calling one included. */
    public Job(Limits limits, int threads) {
        this.limits = limits;
        this.threads = threads;
    }

    /** The job that this thread works for. Outside of any, a new one whose warnings nobody reads. */
    public static Job current() {
        Job job = CURRENT.get();
        return job != null ? job : new Job();
    }

    /** Does the work on this thread as part of this job. */
    public <T> T run(Supplier<T> work) {
        Job outer = CURRENT.get();
        CURRENT.set(this);
        try {
            return work.get();
        } finally {
            CURRENT.set(outer);
        }
    }

    public Limits limits() {
        return limits;
    }

    public int threads() {
        return threads;
    }

    /** Throws if the work should stop. Call it between strips or frames of any long loop that is not a scan. */
    public void checkpoint() {
        if (caller.isInterrupted()) {
            throw Fault.CANCELLED.error("the call was interrupted");
        } else if (System.nanoTime() - started > limits.seconds() * 1e9) {
            throw Fault.LIMIT.error("the call took longer than the time-limit of " + limits.seconds()
                    + " seconds; Set that attribute to raise it");
        }
    }

    /** Does part of the work, and puts {@code subject} in front of the message of each warning that it gives. */
    public <T> T about(String subject, Supplier<T> work) {
        return delegate(new Job(limits, threads), subject + ": ", work);
    }

    /** Does part of the work as another job, with that one's limits, and takes over its warnings. */
    public <T> T delegate(Job part, String prefix, Supplier<T> work) {
        T result = part.run(work);
        for (Status warning : part.warnings) {
            warn(Status.of(warning.code(), prefix + warning.message()));
        }
        return result;
    }

    synchronized void warn(Status warning) {
        if (warnings.size() < MOST_WARNINGS) {
            warnings.add(warning);
        }
    }

    /** Success, or every warning so far under the number of the first. */
    public synchronized Status status() {
        StringJoiner messages = new StringJoiner("; ");
        for (Status warning : warnings) {
            messages.add(warning.message());
        }
        return Status.of(warnings.isEmpty() ? 0 : warnings.iterator().next().code(), messages.toString());
    }
}
