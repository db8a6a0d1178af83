package org.polymagick.internal.kernel.resize;

import java.util.Arrays;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.RowWindow;
import org.polymagick.internal.simd.Filters;
import org.polymagick.internal.simd.Terms;

/**
 * Mixes rows. While a filter is short, a window holds all the inputs of an output. A great reduction would need
 * hundreds, so there the window is short, and rows are added to the few outputs that want them just before they leave
 * it. Each output takes its inputs in the same order either way, so the sums are the same to the bit.
 */
final class VerticalPass implements RowReader {
    /** A window of this many rows still fits a processor's cache. */
    private static final int LONGEST_WINDOW = 24;

    private static final int SHORT_WINDOW = 8;

    private final Weights weights;
    private final int channels;
    private final int width;
    private final int span;
    private final RowWindow window;

    /** The outputs under way, by their number modulo the length. */
    private final Partial[] partials;

    private final Terms terms;
    private int next;

    /** A reader for one band, of rows with that many channels and that width. */
    VerticalPass(RowReader input, Weights weights, int channels, int width) {
        int shared = weights.mostShared();
        boolean holdsAll = weights.longest() <= Math.max(LONGEST_WINDOW, shared + SHORT_WINDOW);
        this.weights = weights;
        this.channels = channels;
        this.width = width;
        this.span = holdsAll ? weights.longest() : SHORT_WINDOW;
        this.terms = new Terms(span + 1);
        this.window = new RowWindow(input, channels, width, span);
        this.partials = new Partial[holdsAll ? 0 : shared];
        Job.current()
                .limits()
                .checkMemory((long) Float.BYTES * channels * width * partials.length, "mixing " + shared + " rows");
        Arrays.setAll(partials, slot -> new Partial(new float[channels][width]));
    }

    @Override
    public void read(int y, float[][] row) {
        int first = weights.first(y);
        if (partials.length == 0) {
            window.slide(first, weights.last(y));
            mix(y, 0, row, row);
            return;
        }
        for (next = Math.max(next, first); next <= weights.last(y); next++) {
            int leaving = next - span;
            for (int output = y; output < weights.outputs() && weights.first(output) <= leaving; output++) {
                Partial partial = partial(output);
                if (weights.first(output) + partial.taken <= leaving) {
                    mix(output, partial.taken, partial.sums, partial.sums);
                    partial.taken += span;
                }
            }
            window.slide(next, next);
        }
        Partial partial = partial(y);
        mix(y, partial.taken, partial.sums, row);
    }

    private Partial partial(int output) {
        Partial partial = partials[output % partials.length];
        if (partial.output != output) {
            partial.output = output;
            partial.taken = 0;
        }
        return partial;
    }

    /** Adds the next windowful of an output's inputs to {@code earlier}, the sums of the {@code taken} before them. */
    private void mix(int output, int taken, float[][] earlier, float[][] sums) {
        float[] run = weights.run(output);
        int first = weights.first(output);
        for (int c = 0; c < channels; c++) {
            terms.clear();
            if (taken > 0) {
                terms.add(earlier[c], 0, 1);
            }
            for (int k = taken; k < Math.min(run.length, taken + span); k++) {
                terms.add(window.row(first + k)[c], 0, run[k]);
            }
            Filters.LOOPS.get().sum(terms, sums[c], width);
        }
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
