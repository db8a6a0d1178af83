package org.polymagick.internal.simd;

import org.jspecify.annotations.Nullable;

/** For each output of a row, where its inputs start and their weights. Threads may share it. */
public final class Spans {
    /** The floats in the widest vector, which may be loaded from any input. */
    private static final int OVERHANG = 64;

    final int[] first;
    final int taps;

    /** By output and then by tap. */
    final float[] weights;

    /** What the vector loops make of the rest when they first meet it. */
    volatile @Nullable Object blocks;

    /** No output may start before the one to its left. Runs are filled up with zeros to the length of the longest. */
    public Spans(int[] first, float[][] runs) {
        int longest = 0;
        for (float[] run : runs) {
            longest = Math.max(longest, run.length);
        }
        this.first = first;
        this.taps = longest;
        this.weights = new float[Math.multiplyExact(taps, first.length)];
        for (int x = 0; x < first.length; x++) {
            System.arraycopy(runs[x], 0, weights, x * taps, runs[x].length);
        }
    }

    /** How far into an input row the loops may read. */
    public int reach() {
        return first[first.length - 1] + taps + OVERHANG;
    }
}
