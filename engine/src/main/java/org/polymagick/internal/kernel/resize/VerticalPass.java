package org.polymagick.internal.kernel.resize;

import java.util.Arrays;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.RowWindow;
import org.polymagick.internal.simd.Filters;
import org.polymagick.internal.simd.Terms;

/**
 * Mixes rows. While a filter is short, a window holds all the inputs of an output. A great reduction would need
 * hundreds, so there the window is short, and when it is full its rows are added to the few outputs that want them.
 * Each output takes its inputs in the same order either way, so the sums are the same to the bit.
 */
final class VerticalPass implements RowReader {
    /** A window of this many rows still fits a processor's cache. */
    private static final int LONGEST_WINDOW = 24;

    private static final int SHORT_WINDOW = 8;

    /** So many columns of a short window stay in the first cache while every output takes them. */
    private static final int COLUMNS = 1024;

    private final Weights weights;
    private final int channels;
    private final int width;
    private final int span;
    private final RowWindow window;

    /** For the outputs under way, by their number modulo the length: the sum of their inputs above {@link #top}. */
    private final float[][][] partials;

    private final Terms terms;

    /** The short window holds the rows from {@code top} up to {@code next}. */
    private int top;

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
        this.partials = new float[holdsAll ? 0 : shared][][];
        Job.current()
                .limits()
                .checkMemory((long) Float.BYTES * channels * width * partials.length, "mixing " + shared + " rows");
        Arrays.setAll(partials, slot -> new float[channels][width]);
    }

    @Override
    public void read(int y, float[][] row) {
        top = Math.max(top, weights.first(y));
        if (partials.length == 0) {
            window.slide(top, weights.last(y));
            next = weights.last(y) + 1;
        }
        for (next = Math.max(next, top); next <= weights.last(y); next++) {
            if (next - top == span) {
                emptyWindow(y);
            }
            window.slide(next, next);
        }
        for (int c = 0; c < channels; c++) {
            mix(y, c, row[c], 0, width);
        }
    }

    private void emptyWindow(int y) {
        for (int c = 0; c < channels; c++) {
            for (int from = 0; from < width; from += COLUMNS) {
                for (int output = y; output < weights.outputs() && weights.first(output) < next; output++) {
                    mix(output, c, partial(output)[c], from, Math.min(width, from + COLUMNS));
                }
            }
        }
        top = next;
    }

    private float[][] partial(int output) {
        return partials[output % partials.length];
    }

    /** Sums, for those columns of one channel, what an output has so far and its inputs in the window. */
    private void mix(int output, int channel, float[] sums, int from, int to) {
        float[] run = weights.run(output);
        int first = weights.first(output);
        terms.clear();
        if (first < top) {
            terms.add(partial(output)[channel], 0, 1);
        }
        for (int input = Math.max(first, top); input < Math.min(next, first + run.length); input++) {
            terms.add(window.row(input)[channel], 0, run[input - first]);
        }
        Filters.LOOPS.get().sum(terms, sums, from, to);
    }
}
