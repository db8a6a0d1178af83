package org.polymagick.internal.job;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.HashSet;
import java.util.Set;

/**
 * Counts the bytes that live objects hold, for the whole process. Images are immutable and freely shared, so only the
 * garbage collector knows when the last use is gone: an entry lasts as long as its holder.
 */
final class Ledger {
    private final ReferenceQueue<Object> dead = new ReferenceQueue<>();
    private final Set<Entry> entries = new HashSet<>();
    private long total;

    private static final class Entry extends WeakReference<Object> {
        final long bytes;
        final Runnable release;

        Entry(Object holder, long bytes, Runnable release, ReferenceQueue<Object> dead) {
            super(holder, dead);
            this.bytes = bytes;
            this.release = release;
        }
    }

    /** The bytes that are held, and those that the collector has not yet found to be free. */
    synchronized long total() {
        for (Reference<?> gone = dead.poll(); gone != null; gone = dead.poll()) {
            remove((Entry) gone);
        }
        return total;
    }

    /** Enters the bytes if the total then stays within {@code most}. {@code release} runs once the holder is gone. */
    synchronized boolean enter(Object holder, long bytes, long most, Runnable release) {
        if (total() > most - bytes) {
            return false;
        }
        entries.add(new Entry(holder, bytes, release, dead));
        total += bytes;
        return true;
    }

    /** Lets another holder keep the bytes that were entered for this one. */
    synchronized void handOver(Object holder, Object heir, long bytes) {
        entries.stream().filter(entry -> entry.refersTo(holder)).toList().forEach(this::remove);
        enter(heir, bytes, Long.MAX_VALUE, () -> {});
    }

    /** Has the collector run, and releases at once what it found to be gone. */
    void collect() {
        System.gc();
        synchronized (this) {
            entries.stream().filter(entry -> entry.refersTo(null)).toList().forEach(this::remove);
        }
    }

    private void remove(Entry entry) {
        if (entries.remove(entry)) {
            total -= entry.bytes;
            entry.release.run();
        }
    }
}
