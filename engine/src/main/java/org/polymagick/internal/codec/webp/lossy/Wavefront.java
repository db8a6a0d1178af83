package org.polymagick.internal.codec.webp.lossy;

import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;

/**
 * Lets several rows of macroblocks be coded at once. A macroblock is predicted from the one above and the next, so each
 * row stays two behind the row above. Rows must start in order.
 */
final class Wavefront {
    /** About the time of a few macroblocks. */
    private static final long NAP_NANOS = 100_000;

    /** The counters lie a cache line apart. */
    private static final int SPACING = 16;

    private final AtomicIntegerArray done;

    Wavefront(int rows) {
        done = new AtomicIntegerArray(rows * SPACING);
    }

    /** Waits until the macroblock can be coded. */
    void await(int row, int column) {
        while (row > 0 && done.get((row - 1) * SPACING) < column + 2) {
            LockSupport.parkNanos(NAP_NANOS);
        }
    }

    void pass(int row, int column) {
        done.lazySet(row * SPACING, column + 1);
    }

    /** Must be called however the row ends, or the next would wait for ever. */
    void finish(int row) {
        done.set(row * SPACING, Integer.MAX_VALUE);
    }
}
