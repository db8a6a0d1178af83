package org.polymagick.internal.job;

import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.polymagick.value.ProgressMonitor;

/** A stretch of work whose size is known. Any thread may advance it. */
public final class Task {
    private final String name;
    private final long total;
    private final AtomicLong done = new AtomicLong();

    /** The monitor that has heard of it, but not of its end. Like {@link #passes}, it belongs to the calling thread. */
    private @Nullable ProgressMonitor waiting;

    private int passes;

    Task(String name, long total) {
        this.name = name;
        this.total = Math.max(1, total);
    }

    public void advance(long amount) {
        done.addAndGet(amount);
    }

    /** A task inside this one, named after it. */
    Task pass(long size) {
        return new Task(name + ", pass " + ++passes, size);
    }

    int passes() {
        return passes;
    }

    /** Marks it done, and returns the monitor that has yet to hear of that. */
    @Nullable
    ProgressMonitor finish() {
        done.set(total);
        return waiting;
    }

    boolean tell(ProgressMonitor monitor) {
        long told = Math.min(total, done.get());
        waiting = told < total ? monitor : null;
        return monitor.progress(name, told, total);
    }
}
