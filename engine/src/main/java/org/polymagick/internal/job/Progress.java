package org.polymagick.internal.job;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.polymagick.value.ProgressMonitor;

/** The open tasks of one call, and what its monitor has answered. Only the calling thread changes it. */
final class Progress {
    /** The time between two reports that are neither the first nor the last of a task. */
    static final long PERIOD_MILLIS = 50;

    /** Later passes are reported only if the period ends in them, so that many small frames do not flood the monitor. */
    private static final int ANNOUNCED_PASSES = 4;

    private final Deque<Task> open = new ArrayDeque<>();
    private long lastReport = System.nanoTime();
    private volatile boolean cancelled;
    private @Nullable Throwable failure;

    boolean isCancelled() {
        return cancelled;
    }

    /** What the monitor threw, if anything. */
    @Nullable
    Throwable failure() {
        return failure;
    }

    void open(Task task) {
        open.addLast(task);
    }

    /** Opens a pass of the innermost task. */
    Task openPass(long size, ProgressMonitor monitor) {
        Task outer = open.peekLast();
        Task pass = outer == null ? new Task("pass", size) : outer.pass(size);
        open(pass);
        if (outer == null || outer.passes() <= ANNOUNCED_PASSES) {
            report(monitor);
        }
        return pass;
    }

    /** Reports that the innermost task is done, if the monitor has heard of it. */
    void finish() {
        ProgressMonitor waiting = open.isEmpty() ? null : open.getLast().finish();
        if (waiting != null) {
            report(waiting);
        }
    }

    void close() {
        open.removeLast();
    }

    void reportIfDue(ProgressMonitor monitor, long now) {
        if (now - lastReport >= PERIOD_MILLIS * 1_000_000) {
            report(monitor);
        }
    }

    /**
     * Reports the innermost task. What the monitor throws is kept and cancels the call, because on its way out it would
     * pass through libraries that swallow exceptions or take them for damage.
     */
    void report(ProgressMonitor monitor) {
        if (cancelled || open.isEmpty()) {
            return;
        }
        try {
            cancelled = !open.getLast().tell(monitor);
        } catch (Throwable e) {
            failure = e;
            cancelled = true;
        }
        lastReport = System.nanoTime();
    }
}
