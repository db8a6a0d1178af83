package org.polymagick.internal.job;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Numbered tasks that one leader and any number of helpers take in order. The leader also delivers the results. */
final class OrderedRun<T> {
    private static final int NONE = -1;
    private static final int NOT_YET = -2;

    private final Job job;
    private final Cores cores;
    private final int count;
    private final int lookAhead;
    private final IntFunction<T> task;

    private final Map<Integer, T> results = new HashMap<>();
    private int started;
    private int running;
    private int delivered;
    private boolean stopped;
    private @Nullable Throwable failure;

    OrderedRun(Job job, Cores cores, int count, int lookAhead, IntFunction<T> task) {
        this.job = job;
        this.cores = cores;
        this.count = count;
        this.lookAhead = lookAhead;
        this.task = task;
    }

    /** Works and delivers until all is done. No task is still running when this returns or throws. */
    void lead(Predicate<T> sink) {
        boolean isOutermost = cores.take();
        try {
            while (delivered < count) {
                job.checkpoint();
                int index = nextForLeader();
                if (index >= 0) {
                    execute(index);
                } else if (index == NONE && !sink.test(takeResult())) {
                    return;
                }
            }
        } finally {
            stop();
            if (isOutermost) {
                cores.release();
            }
        }
    }

    /** Works whenever a core is free, until no task is left to start, and returns how many it ran. */
    int help() {
        int done = 0;
        for (int index = nextForHelper(); index != NONE; index = nextForHelper()) {
            try {
                execute(index);
            } finally {
                cores.release();
            }
            done++;
        }
        return done;
    }

    /** A task to run, or {@link #NONE} once the next result is ready, or {@link #NOT_YET} after a short wait for either. */
    private synchronized int nextForLeader() {
        if (failure instanceof Error error) {
            throw error;
        } else if (failure != null) {
            throw (RuntimeException) failure;
        } else if (results.containsKey(delivered)) {
            return NONE;
        } else if (canStart()) {
            return start();
        } else if (pauseLeader()) {
            Thread.currentThread().interrupt();
        }
        return NOT_YET;
    }

    private synchronized int nextForHelper() {
        while (!stopped && failure == null && started < count) {
            if (canStart() && cores.takeFree()) {
                return start();
            } else if (pause()) {
                break;
            }
        }
        return NONE;
    }

    private boolean canStart() {
        return started < count && started < delivered + lookAhead;
    }

    private int start() {
        running++;
        return started++;
    }

    private void execute(int index) {
        try {
            finish(index, task.apply(index), null);
        } catch (RuntimeException | Error e) {
            finish(index, null, e);
        }
    }

    private synchronized void finish(int index, @Nullable T result, @Nullable Throwable problem) {
        if (problem == null) {
            results.put(index, result);
        } else if (failure == null) {
            failure = problem;
        }
        running--;
        notifyAll();
    }

    private synchronized T takeResult() {
        notifyAll();
        return Objects.requireNonNull(results.remove(delivered++));
    }

    private synchronized void stop() {
        stopped = true;
        notifyAll();
        boolean interrupted = false;
        while (running > 0) {
            interrupted |= pauseLeader();
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Its core is free meanwhile, for the runs within the tasks that it waits for. */
    private boolean pauseLeader() {
        cores.release();
        try {
            return pause();
        } finally {
            cores.take();
        }
    }

    /** Waits for a change, or until progress is due, and returns whether the thread was interrupted instead. */
    @SuppressWarnings("WaitNotInLoop") // Every caller loops.
    private boolean pause() {
        try {
            wait(Progress.PERIOD_MILLIS);
            return false;
        } catch (InterruptedException e) {
            return true;
        }
    }
}
