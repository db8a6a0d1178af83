package org.polymagick.internal.job;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.text.Credentials;
import org.polymagick.value.Status;

/**
 * One running call, or a part of it. Pixels are computed long after the operator that described them has returned, so
 * what governs the work, and collects its warnings, is found through the thread and not through the image.
 */
public final class Job {
    private static final ThreadLocal<Job> CURRENT = new ThreadLocal<>();
    private static final int MOST_WARNINGS = 8;

    /** What all the parts of a call share. */
    private static final class Call {
        final long started = System.nanoTime();
        final Thread caller = Thread.currentThread();
        final Set<Status> warnings = new LinkedHashSet<>();
        volatile @Nullable Status damage;
        volatile boolean refusesDamage;
        volatile boolean spilled;
    }

    private final Call call;
    private final Limits limits;
    private final Policy policy;
    private final int threads;
    private final String subject;

    /** A job with the default limits, on every core. */
    public Job() {
        this(Limits.DEFAULT, Workers.COUNT);
    }

    /** A job that at most that many threads work on, the calling one included. */
    public Job(Limits limits, int threads) {
        this(new Call(), limits, Policy.DEFAULT, threads, "");
    }

    private Job(Call call, Limits limits, Policy policy, int threads, String subject) {
        this.call = call;
        this.limits = limits;
        this.policy = policy;
        this.threads = threads;
        this.subject = subject;
    }

    /** The job that this thread works for. Outside of any, a new one whose warnings nobody reads. */
    public static Job current() {
        Job job = CURRENT.get();
        return job != null ? job : new Job();
    }

    /** A part of this job under other rules. Its time has run since this one's start, and its warnings are this one's. */
    public Job under(Limits otherLimits, Policy otherPolicy, int otherThreads) {
        return new Job(call, otherLimits, otherPolicy, otherThreads, subject);
    }

    /** A job under the same rules, with a clock and warnings of its own, that the present thread is the caller of. */
    public Job anew() {
        return new Job(new Call(), limits, policy, threads, "");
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

    /** Does part of the work, and puts {@code topic} in front of the message of each warning that it gives. */
    public <T> T about(String topic, Supplier<T> work) {
        return new Job(call, limits, policy, threads, subject + topic + ": ").run(work);
    }

    public Limits limits() {
        return limits;
    }

    public Policy policy() {
        return policy;
    }

    public int threads() {
        return threads;
    }

    /** Notes that something was put outside the heap. */
    public void noteSpill() {
        call.spilled = true;
    }

    public boolean hasSpilled() {
        return call.spilled;
    }

    /** Makes damage in a file end the call at its next checkpoint, where it would have given only a warning. */
    public void refuseDamage() {
        call.refusesDamage = true;
    }

    /** Throws if the work should stop. Call it between strips or frames of any long loop that is not a scan. */
    public void checkpoint() {
        Status damage = call.damage;
        if (damage != null) {
            throw Fault.CORRUPT.error(damage.message());
        } else if (call.caller.isInterrupted()) {
            throw Fault.CANCELLED.error("the call was interrupted");
        } else if (System.nanoTime() - call.started > limits.seconds() * 1e9) {
            throw limits.passed(Limit.TIME, "the call went on");
        }
    }

    void warn(Status warning) {
        Status named = Status.of(warning.code(), Credentials.hide(subject + warning.message()));
        synchronized (call) {
            if (call.refusesDamage && Fault.CORRUPT.isWarning(warning)) {
                call.damage = Objects.requireNonNullElse(call.damage, named);
            } else if (call.warnings.size() < MOST_WARNINGS) {
                call.warnings.add(named);
            }
        }
    }

    /** Each warning so far, in order. */
    public List<Status> warnings() {
        synchronized (call) {
            return List.copyOf(call.warnings);
        }
    }

    /** Success, or every warning so far under the number of the first. */
    public Status status() {
        List<Status> warnings = warnings();
        StringJoiner messages = new StringJoiner("; ");
        for (Status warning : warnings) {
            messages.add(warning.message());
        }
        return Status.of(warnings.isEmpty() ? 0 : warnings.get(0).code(), messages.toString());
    }
}
