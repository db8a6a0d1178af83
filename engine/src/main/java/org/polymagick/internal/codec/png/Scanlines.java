package org.polymagick.internal.codec.png;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The scanlines of a file, in strips. Inflating and unfiltering must each go in order, but two threads can do one each:
 * a strip is inflated when it is read, and unfiltered, after all before it, by whoever first wants its lines.
 */
final class Scanlines {
    /** Strips that nobody wants are unfiltered, and so let go, when they come to this many bytes. */
    private static final int MOST_WAITING_BYTES = 1 << 23;

    private final Header header;
    private final ImageData data;
    private final byte[] code = new byte[1];
    private int lineBytes;
    private int linesLeft;

    private final Queue<Strip> waiting = new ConcurrentLinkedQueue<>();
    private final AtomicLong waitingBytes = new AtomicLong();

    // These belong to the thread that holds the lock.
    private byte[] above = {};
    private byte[] scratch = {};

    Scanlines(Header header, ImageData data) {
        this.header = header;
        this.data = data;
    }

    /** Starts the picture, or one of the passes of an interlaced one. No strip may be waiting. */
    synchronized void startPass(int passWidth, int passHeight) {
        linesLeft = passHeight;
        lineBytes = header.lineBytes(passWidth);
        above = new byte[lineBytes + Unfilter.PADDING];
        scratch = new byte[above.length];
    }

    /** The next lines. There are fewer than asked for where the pass or the data ends. */
    Strip read(int most) {
        Strip strip = new Strip();
        while (strip.lines.size() < most && linesLeft > 0 && data.read(code, 1)) {
            FilterType filter = FilterType.of(code[0]);
            byte[] line = new byte[lineBytes + Unfilter.PADDING];
            if (filter == null) {
                data.fail("is damaged: a row has an unknown filter");
            } else if (data.read(line, lineBytes)) {
                strip.filters.add(filter);
                strip.lines.add(line);
                linesLeft--;
            }
        }
        waiting.add(strip);
        Strip oldest = waiting.peek();
        if (waitingBytes.addAndGet(strip.bytes()) > MOST_WAITING_BYTES && oldest != null) {
            unfilterThrough(oldest);
        }
        return strip;
    }

    private synchronized void unfilterThrough(Strip wanted) {
        while (!wanted.ready) {
            Strip strip = waiting.remove();
            for (int i = 0; i < strip.lines.size(); i++) {
                Unfilter.apply(strip.filters.get(i), header.pixelBytes(), above, strip.lines.get(i), scratch);
                above = strip.lines.get(i);
            }
            waitingBytes.addAndGet(-strip.bytes());
            strip.ready = true;
        }
    }

    /** Some lines, which several threads may ask for at once. */
    final class Strip {
        private final List<FilterType> filters = new ArrayList<>();
        private final List<byte[]> lines = new ArrayList<>();
        private volatile boolean ready;

        /** The unfiltered lines, each followed by padding. */
        List<byte[]> lines() {
            if (!ready) {
                unfilterThrough(this);
            }
            return lines;
        }

        private long bytes() {
            return (long) lines.size() * lineBytes;
        }
    }
}
