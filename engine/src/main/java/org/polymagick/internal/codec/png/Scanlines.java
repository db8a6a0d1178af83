package org.polymagick.internal.codec.png;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The scanlines of a file, in strips. Inflating and unfiltering must each go in order, but two threads can do one each:
 * a strip is inflated when it is read, and unfiltered, after all before it, by whoever first wants its lines.
 */
final class Scanlines {
    /** Strips that nobody has wanted yet are unfiltered, and so let go, when they come to this many bytes. */
    private static final int MOST_WAITING_BYTES = 1 << 23;

    private final Header header;
    private final ImageData data;
    private int stride;
    private int linesLeft;
    private long pixelsLeft;
    private int width;

    private final Queue<Strip> waiting = new ConcurrentLinkedQueue<>();
    private final AtomicLong waitingBytes = new AtomicLong();

    /** The buffer of a strip that has been unfiltered, to be used again. */
    private final AtomicReference<byte @Nullable []> spare = new AtomicReference<>();

    /** Belongs to the thread that holds the lock. */
    private byte[] above = {};

    Scanlines(Header header, ImageData data) {
        this.header = header;
        this.data = data;
        this.pixelsLeft = (long) header.width() * header.height();
    }

    /** Starts the picture, or one of the passes of an interlaced one. No strip may be waiting. */
    synchronized void startPass(int passWidth, int passHeight) {
        width = passWidth;
        linesLeft = passHeight;
        stride = header.lineBytes(passWidth) + 1;
        above = new byte[stride - 1 + Unfilter.PADDING];
    }

    /** The next lines. There are fewer than asked for where the pass or the data ends. */
    Strip read(int most) {
        int wanted = Math.min(most, linesLeft) * stride;
        byte[] filtered = spare.getAndSet(null);
        if (filtered == null || filtered.length < wanted + Unfilter.PADDING) {
            filtered = new byte[wanted + Unfilter.PADDING];
        }
        Strip strip = new Strip(filtered, filtersOf(filtered, data.read(filtered, wanted) / stride));
        linesLeft -= strip.filters.size();
        pixelsLeft -= (long) strip.filters.size() * width;
        if (pixelsLeft == 0) {
            data.close();
        }
        waiting.add(strip);
        Strip oldest = waiting.peek();
        if (waitingBytes.addAndGet(filtered.length) > MOST_WAITING_BYTES && oldest != null) {
            unfilterThrough(oldest);
        }
        return strip;
    }

    private List<FilterType> filtersOf(byte[] filtered, int lines) {
        List<FilterType> filters = new ArrayList<>(lines);
        for (int i = 0; i < lines; i++) {
            FilterType filter = FilterType.of(filtered[i * stride]);
            if (filter == null) {
                data.fail("is damaged: a row has an unknown filter");
                break;
            }
            filters.add(filter);
        }
        return filters;
    }

    private synchronized void unfilterThrough(Strip wanted) {
        while (!wanted.ready) {
            // The strip leaves the queue last, so that running out of memory here does not derail another thread.
            Strip strip = waiting.element();
            for (int i = strip.lines.size(); i < strip.filters.size(); i++) {
                byte[] line = new byte[above.length];
                Unfilter.apply(strip.filters.get(i), header.pixelBytes(), strip.filtered, i * stride + 1, above, line);
                strip.lines.add(line);
                above = line;
            }
            waitingBytes.addAndGet(-strip.filtered.length);
            spare.set(strip.filtered);
            strip.filtered = Strip.SPENT;
            strip.ready = true;
            waiting.remove();
        }
    }

    /** Some lines, which several threads may ask for at once. */
    final class Strip {
        private static final byte[] SPENT = {};

        private final List<FilterType> filters;
        private final List<byte[]> lines;
        private byte[] filtered;
        private volatile boolean ready;

        private Strip(byte[] filtered, List<FilterType> filters) {
            this.filtered = filtered;
            this.filters = filters;
            this.lines = new ArrayList<>(filters.size());
        }

        /** The unfiltered lines, each followed by padding. */
        List<byte[]> lines() {
            if (!ready) {
                unfilterThrough(this);
            }
            return lines;
        }
    }
}
