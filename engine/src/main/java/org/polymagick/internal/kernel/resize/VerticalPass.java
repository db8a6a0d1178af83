package org.polymagick.internal.kernel.resize;

import java.util.Arrays;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.RowWindow;
import org.polymagick.internal.simd.Sums;

/**
 * Mixes rows. While a filter is short, a window holds all the inputs of an output. A great reduction would need
 * hundreds, so there the window is short, and rows are added to the few outputs that want them just before they leave
 * it. Each output takes its inputs in the same groups either way, so the sums are the same to the bit.
 */
final class VerticalPass implements RowReader {
    private static final int TERMS = 4;

    private final Weights weights;
    private final int width;
    private final int span;
    private final RowWindow window;

    /** The outputs under way, by their number modulo the length. */
    private final Partial[] partials;

    private final float[][] terms = new float[TERMS][];
    private final float[] factors = new float[TERMS];
    private int next;

    /** A reader for one band, of rows with that many channels and that width. */
    VerticalPass(RowReader input, Weights weights, int channels, int width) {
        int shared = weights.mostShared();
        boolean holdsAll = weights.longest() <= shared + TERMS;
        this.weights = weights;
        this.width = width;
        this.span = holdsAll ? weights.longest() : TERMS;
        this.window = new RowWindow(input, channels, width, span);
        this.partials = new Partial[holdsAll ? 1 : shared];
        Job.current()
                .limits()
                .checkMemory((long) Float.BYTES * channels * width * partials.length, "mixing " + shared + " rows");
        Arrays.setAll(partials, slot -> new Partial(new float[channels][width]));
    }

    @Override
    public void read(int y, float[][] row) {
        int first = weights.first(y);
        for (next = Math.max(next, first); next <= weights.last(y); next++) {
            int leaving = next - span;
            for (int output = y; output < weights.outputs() && weights.first(output) <= leaving; output++) {
                addThrough(output, leaving);
            }
            window.slide(next, next);
        }
        float[][] sums = addThrough(y, weights.last(y));
        for (int c = 0; c < sums.length; c++) {
            System.arraycopy(sums[c], 0, row[c], 0, width);
        }
    }

    /** Adds to an output each group of its inputs that starts at or above {@code input}, and gives its sums. */
    private float[][] addThrough(int output, int input) {
        Partial partial = partials[output % partials.length];
        if (partial.output != output) {
            partial.output = output;
            partial.taken = 0;
        }
        while (weights.first(output) + partial.taken <= input) {
            addGroup(partial);
        }
        return partial.sums;
    }

    private void addGroup(Partial partial) {
        int from = weights.first(partial.output) + partial.taken;
        int last = weights.last(partial.output);
        float[] run = weights.run(partial.output);
        for (int k = 0; k < TERMS; k++) {
            factors[k] = from + k <= last ? run[partial.taken + k] : 0;
        }
        for (int c = 0; c < partial.sums.length; c++) {
            for (int k = 0; k < TERMS; k++) {
                terms[k] = window.row(Math.min(last, from + k))[c];
            }
            if (partial.taken > 0) {
                Sums.LOOPS.get().add4(terms, factors, partial.sums[c], 0, width);
            } else {
                Sums.LOOPS.get().mix4(terms, factors, partial.sums[c], 0, width);
            }
        }
        partial.taken += TERMS;
    }

    /** The sum of the first {@code taken} inputs of one output. */
    private static final class Partial {
        final float[][] sums;
        int output = -1;
        int taken;

        Partial(float[][] sums) {
            this.sums = sums;
        }
    }
}
