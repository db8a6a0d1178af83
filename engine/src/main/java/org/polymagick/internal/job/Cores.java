package org.polymagick.internal.job;

import java.util.concurrent.atomic.AtomicInteger;

/**
 * Counts the threads that are at work, in all calls. A caller always gets a core, and a helper only a free one. Where
 * callers fill the cores, sharing their work would gain nothing, and cost overlap, buffers and guesses.
 */
final class Cores {
    private final int count;
    private final AtomicInteger taken = new AtomicInteger();
    private final ThreadLocal<Boolean> holds = ThreadLocal.withInitial(() -> false);

    Cores(int count) {
        this.count = count;
    }

    /** Gives this thread a core, free or not. Returns false if it has one already. */
    boolean take() {
        if (holds.get()) {
            return false;
        }
        taken.incrementAndGet();
        holds.set(true);
        return true;
    }

    /** Gives a thread that has no core one, if one is free. */
    boolean takeFree() {
        for (int now = taken.get(); now < count; now = taken.get()) {
            if (taken.compareAndSet(now, now + 1)) {
                holds.set(true);
                return true;
            }
        }
        return false;
    }

    void release() {
        holds.set(false);
        taken.decrementAndGet();
    }
}
