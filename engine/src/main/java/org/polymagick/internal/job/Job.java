package org.polymagick.internal.job;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.text.Credentials;
import org.polymagick.value.ProgressMonitor;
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
        final Scope scope = Scope.current();
        final Thread caller = Thread.currentThread();
        final Set<Status> warnings = new LinkedHashSet<>();
        final Progress progress = new Progress();
        volatile @Nullable Status damage;
        volatile boolean refusesDamage;
        volatile boolean spilled;
    }

    private final Call call;
    private final Limits limits;
    private final Policy policy;
    private final int threads;
    private final String subject;
    private final @Nullable ProgressMonitor monitor;

    /** A job with the default limits, on every core. */
    public Job() {
        this(Limits.DEFAULT, Workers.COUNT);
    }

    /** A job that at most that many threads work on, the calling one included. */
    public Job(Limits limits, int threads) {
        this(new Call(), limits, Policy.DEFAULT, threads, "", null);
    }

    private Job(
            Call call, Limits limits, Policy policy, int threads, String subject, @Nullable ProgressMonitor monitor) {
        this.call = call;
        this.limits = limits;
        this.policy = policy;
        this.threads = threads;
        this.subject = subject;
        this.monitor = monitor;
    }

    /** The job that this thread works for. Outside of any, a new one whose warnings nobody reads. */
    public static Job current() {
        Job job = CURRENT.get();
        return job != null ? job : new Job();
    }

    static @Nullable Job running() {
        return CURRENT.get();
    }

    Scope scope() {
        return call.scope;
    }

    /** A part of this job under other rules. Its time has run since this one's start, and its warnings are this one's. */
    public Job under(Limits otherLimits, Policy otherPolicy, int otherThreads) {
        return new Job(call, otherLimits, otherPolicy, otherThreads, subject, monitor);
    }

    /** A part of this job that reports to another monitor, or to none. */
    public Job monitoredBy(@Nullable ProgressMonitor other) {
        return new Job(call, limits, policy, threads, subject, other);
    }

    /** A job under the same rules, with a clock and warnings of its own, that the present thread is the caller of. */
    public Job anew() {
        return new Job(new Call(), limits, policy, threads, "", monitor);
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
        return new Job(call, limits, policy, threads, subject + topic + ": ", monitor).run(work);
    }

    /**
     * Does the work as part of this job, and as a task of that size. The monitor hears of it only if it lasts or is
     * {@linkplain #announce announced}. Its last report comes when the work has taken effect, and so cannot cancel it.
     */
    public <T> T task(String name, long size, Function<Task, T> work) {
        Task task = new Task(name, size);
        if (!isCalling()) {
            return run(() -> work.apply(task));
        }
        call.progress.open(task);
        try {
            T result = run(() -> work.apply(task));
            call.progress.finish();
            return result;
        } finally {
            call.progress.close();
        }
    }

    /** Does work of that size as a pass of the running task. */
    public void pass(long size, Consumer<Task> work) {
        ProgressMonitor listener = listener();
        if (listener == null) {
            work.accept(new Task("", size));
            return;
        }
        Task pass = call.progress.openPass(size, listener);
        try {
            work.accept(pass);
            conclude();
        } finally {
            call.progress.close();
        }
    }

    /** Reports the running task now, and throws if the work should stop. */
    public void announce() {
        ProgressMonitor listener = listener();
        if (listener != null) {
            call.progress.report(listener);
        }
        checkpoint();
    }

    /** Reports the running task as done while it can still be cancelled: call it just before its result takes effect. */
    public void conclude() {
        if (isCalling()) {
            call.progress.finish();
        }
        checkpoint();
    }

    /** What the monitor threw, if anything. The call then ends as cancelled, and its caller should get this instead. */
    public @Nullable Throwable monitorFailure() {
        return call.progress.failure();
    }

    /** The monitor, if there is one and this thread may call it. */
    private @Nullable ProgressMonitor listener() {
        return monitor != null && isCalling() ? monitor : null;
    }

    private boolean isCalling() {
        return Thread.currentThread().equals(call.caller);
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

    /**
     * Reports progress if that is due, and throws if the work should stop. Each row that a stage or a scan reads passes
     * one; any other long loop calls it, or a {@link Pace}.
     */
    public void checkpoint() {
        long now = System.nanoTime();
        ProgressMonitor listener = listener();
        if (listener != null) {
            call.progress.reportIfDue(listener, now);
        }
        Status damage = call.damage;
        if (damage != null) {
            throw Fault.CORRUPT.error(damage.message());
        } else if (call.progress.isCancelled()) {
            throw Fault.CANCELLED.error("the call was cancelled by its monitor");
        } else if (call.caller.isInterrupted()) {
            throw Fault.CANCELLED.error("the call was interrupted");
        } else if (now - call.started > limits.seconds() * 1e9) {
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
