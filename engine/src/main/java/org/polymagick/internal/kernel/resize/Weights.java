package org.polymagick.internal.kernel.resize;

import java.util.Arrays;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.simd.Spans;

/**
 * Along one axis, the run of input pixels that makes each output pixel, and their weights. From one output to the next
 * a run never starts or ends earlier.
 */
public final class Weights {
    /** Settles which way a tie falls, in spite of rounding error. */
    private static final double NUDGE = 1e-9;

    private final int inputs;
    private final int[] first;
    private final float[][] runs;
    private int longest;

    private Weights(int inputs, int outputs, double taps) {
        double bytes = Float.BYTES * Math.min(inputs, taps) * outputs;
        Job.current().limits().checkMemory((long) bytes, "a filter that is " + Math.round(taps) + " pixels wide");
        this.inputs = inputs;
        this.first = new int[outputs];
        this.runs = new float[outputs][];
    }

    /**
     * A filter that is centred on each output, and widened as much as the image shrinks. Where it overhangs the input,
     * the weights that are left make up for it.
     *
     * @param origin where the picture starts among the inputs, whose outer pixels may reach past it
     * @param length how many inputs it spans
     */
    public static Weights filtered(FilterCurve curve, int inputs, double origin, double length, int outputs) {
        double step = length / outputs;
        double stretch = Math.max(1, step);
        double reach = Math.max(0.5, curve.support() * stretch);
        Weights weights = new Weights(inputs, outputs, 2 * reach + 1);
        for (int i = 0; i < outputs; i++) {
            double centre = origin + (i + 0.5) * step;
            int start = (int) Math.min(inputs - 1, Math.max(0, centre - reach + 0.5 + NUDGE));
            int end = (int) Math.max(start + 1, Math.min(inputs, centre + reach + 0.5 + NUDGE));
            double[] run = new double[end - start];
            for (int at = start; at < end; at++) {
                run[at - start] = curve.at((at + 0.5 - centre) / stretch) * overlap(at, origin, origin + length);
            }
            weights.set(i, start, normalized(run, (int) centre - start));
        }
        return weights;
    }

    /** Each input counts by how much of the output it covers. */
    public static Weights byArea(int inputs, int outputs) {
        Weights weights = new Weights(inputs, outputs, (double) inputs / outputs + 2);
        for (int i = 0; i < outputs; i++) {
            long from = (long) i * inputs;
            long to = from + inputs;
            int start = (int) (from / outputs);
            double[] run = new double[(int) ((to - 1) / outputs) - start + 1];
            Arrays.setAll(run, k -> overlap(start + k, (double) from / outputs, (double) to / outputs));
            weights.set(i, start, normalized(run, 0));
        }
        return weights;
    }

    /**
     * The same taps for every output, those of output {@code i} starting at input {@code start + i * step}. The first
     * and last inputs stand in for all that lie beyond them.
     */
    public static Weights sliding(double[] taps, int start, int step, int inputs, int outputs) {
        Weights weights = new Weights(inputs, outputs, taps.length);
        for (int i = 0; i < outputs; i++) {
            int from = start + i * step;
            int lowest = clamp(from, inputs);
            double[] run = new double[clamp(from + taps.length - 1, inputs) - lowest + 1];
            for (int k = 0; k < taps.length; k++) {
                run[clamp(from + k, inputs) - lowest] += taps[k];
            }
            weights.set(i, lowest, run);
        }
        return weights;
    }

    /**
     * The filter at its own width, between inputs that lie {@code step} outputs apart. The first output lies on the
     * first input that has all the neighbours it needs: the second, for a cubic.
     */
    public static Weights interpolating(FilterCurve curve, int step, int inputs, int outputs) {
        int reach = (int) Math.ceil(curve.support());
        Weights weights = new Weights(inputs, outputs, 2.0 * reach);
        for (int i = 0; i < outputs; i++) {
            double position = (double) (i % step) / step + reach - 1;
            double[] run = new double[2 * reach];
            Arrays.setAll(run, k -> curve.at(k - position));
            weights.set(i, i / step, normalized(run, reach - 1));
        }
        return weights;
    }

    private static int clamp(int index, int count) {
        return Math.max(0, Math.min(count - 1, index));
    }

    private static double overlap(int pixel, double from, double to) {
        return Math.max(0, Math.min(pixel + 1, to) - Math.max(pixel, from));
    }

    /** The run with a sum of 1. A filter that is too narrow to catch any pixel takes the nearest. */
    private static double[] normalized(double[] run, int nearest) {
        double sum = 0;
        for (double weight : run) {
            sum += weight;
        }
        for (int k = 0; k < run.length; k++) {
            run[k] = sum > NUDGE ? run[k] / sum : k == clamp(nearest, run.length) ? 1 : 0;
        }
        return run;
    }

    private void set(int output, int start, double[] run) {
        first[output] = start;
        runs[output] = new float[run.length];
        for (int k = 0; k < run.length; k++) {
            runs[output][k] = (float) run[k];
        }
        longest = Math.max(longest, run.length);
    }

    int inputs() {
        return inputs;
    }

    int outputs() {
        return first.length;
    }

    /** The first input of that output. */
    int first(int output) {
        return first[output];
    }

    int last(int output) {
        return first[output] + runs[output].length - 1;
    }

    /** The weights of that output's inputs, which must not be changed. */
    float[] run(int output) {
        return runs[output];
    }

    Spans spans() {
        return new Spans(first, runs);
    }

    /** The most inputs that one output takes. */
    int longest() {
        return longest;
    }

    /** The most outputs that one input goes into. */
    int mostShared() {
        int most = 1;
        int oldest = 0;
        for (int output = 0; output < first.length; output++) {
            while (last(oldest) < first[output]) {
                oldest++;
            }
            most = Math.max(most, output - oldest + 1);
        }
        return most;
    }
}
