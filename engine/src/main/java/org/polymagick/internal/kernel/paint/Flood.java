package org.polymagick.internal.kernel.paint;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.pixel.Raster;
import org.polymagick.internal.pixel.Shape;

/**
 * The pixels that can be reached from a seed by steps across and down. It fills a run of a row at a time, from a stack of
 * its own, and tests only the rows that it comes to.
 */
public final class Flood {
    private final Raster raster;
    private final Stencil passable;
    private final float[][] row;
    private final boolean[] marks;

    /** For each row that has been tested, the pixels that can be entered and have not been. */
    private final @Nullable BitSet[] open;

    private final @Nullable BitSet[] filled;

    /** Runs whose neighbours are still to be looked at: the row, the first column and the end of each. */
    private int[] stack = new int[3 * 64];

    private int size;

    private Flood(Raster raster, Stencil passable) {
        Shape shape = raster.shape();
        this.raster = raster;
        this.passable = passable;
        this.row = shape.newRow();
        this.marks = new boolean[shape.width()];
        this.open = new BitSet[shape.height()];
        this.filled = new BitSet[shape.height()];
    }

    /** What is reached from a pixel of the raster through {@code passable}; nothing if that pixel is not passable. */
    public static Stencil from(Raster raster, int x, int y, Stencil passable) {
        @Nullable BitSet[] reached = new Flood(raster, passable).spread(x, y);
        return (line, samples, chosen) -> {
            Arrays.fill(chosen, false);
            BitSet runs = reached[line];
            for (int first = runs == null ? -1 : runs.nextSetBit(0); runs != null && first >= 0; ) {
                int end = runs.nextClearBit(first);
                Arrays.fill(chosen, first, end, true);
                first = runs.nextSetBit(end);
            }
        };
    }

    private @Nullable BitSet[] spread(int x, int y) {
        enter(y, x, x + 1);
        while (size > 0) {
            size -= 3;
            int line = stack[size];
            int first = stack[size + 1];
            int end = stack[size + 2];
            enter(line - 1, first, end);
            enter(line + 1, first, end);
        }
        return filled;
    }

    /** Fills every open run of that row which has a pixel from {@code from} up to {@code to}. */
    private void enter(int y, int from, int to) {
        if (y < 0 || y >= open.length) {
            return;
        }
        BitSet free = openIn(y);
        BitSet done = Objects.requireNonNull(filled[y]);
        for (int x = free.nextSetBit(from); x >= 0 && x < to; ) {
            int first = free.previousClearBit(x) + 1;
            int end = free.nextClearBit(x);
            free.clear(first, end);
            done.set(first, end);
            push(y, first, end);
            x = free.nextSetBit(end);
        }
    }

    private BitSet openIn(int y) {
        BitSet known = open[y];
        if (known != null) {
            return known;
        }
        Job.current().checkpoint();
        raster.read(y, row);
        passable.mark(y, row, marks);
        long[] words = new long[(marks.length + Long.SIZE - 1) / Long.SIZE];
        for (int x = 0; x < marks.length; x++) {
            words[x >> 6] |= (marks[x] ? 1L : 0L) << x;
        }
        BitSet tested = BitSet.valueOf(words);
        open[y] = tested;
        filled[y] = new BitSet(marks.length);
        return tested;
    }

    private void push(int y, int first, int end) {
        if (size == stack.length) {
            Job.current().limits().checkMemory(2L * Integer.BYTES * size, "a flood fill");
            stack = Arrays.copyOf(stack, 2 * size);
        }
        stack[size++] = y;
        stack[size++] = first;
        stack[size++] = end;
    }
}
