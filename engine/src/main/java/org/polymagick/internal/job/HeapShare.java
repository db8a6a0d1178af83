package org.polymagick.internal.job;

import java.util.concurrent.atomic.AtomicLong;

/** The share of the heap that stored images and files may take together. What does not fit goes to {@link Scratch}. */
public final class HeapShare {
    private static final Ledger LEDGER = new Ledger();

    /** A collection is asked for at most once for this many bytes that were wanted, which bounds its cost. */
    private static final long BETWEEN_COLLECTIONS = Runtime.getRuntime().maxMemory() / 16;

    private static final AtomicLong WANTED = new AtomicLong();

    private HeapShare() {}

    /** Whether the memory limit has room for those bytes. If so they count until {@code holder} is garbage. */
    public static boolean claim(Object holder, long bytes) {
        long limit = Job.current().limits().of(Limit.MEMORY);
        if (bytes > limit) {
            return false;
        }
        long wanted = WANTED.addAndGet(bytes);
        if (LEDGER.enter(holder, bytes, limit, () -> {})) {
            return true;
        } else if (wanted < BETWEEN_COLLECTIONS) {
            return false;
        }
        WANTED.set(0);
        LEDGER.collect();
        return LEDGER.enter(holder, bytes, limit, () -> {});
    }
}
