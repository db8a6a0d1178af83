package org.polymagick.internal.simd;

import static jdk.incubator.vector.FloatVector.fromArray;

import java.util.List;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/** Gives each output a lane, and keeps its sum in a register until the last term. */
final class VectorFilters extends ScalarFilters {
    private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
    private static final int LANES = FLOATS.length();

    @Override
    public void sum(Terms terms, float[] out, int from, int to) {
        if (to - from < LANES) {
            super.sum(terms, out, from, to);
            return;
        }
        // A last vector that overlaps the one before is summed before any output can replace an input.
        int rest = (to - from) % LANES;
        float[] last = terms.scratch(0, LANES);
        if (rest > 0) {
            sumOne(terms, to - LANES, last, 0);
        }
        for (int x = sumFours(terms, out, from, to); x <= to - LANES; x += LANES) {
            sumOne(terms, x, out, x);
        }
        System.arraycopy(last, LANES - rest, out, to - rest, rest);
    }

    private static void sumOne(Terms terms, int x, float[] out, int at) {
        FloatVector sum = FloatVector.zero(FLOATS);
        for (int k = 0; k < terms.size; k++) {
            sum = sum.add(fromArray(FLOATS, terms.rows[k], x + terms.shifts[k]).mul(terms.weights[k]));
        }
        sum.intoArray(out, at);
    }

    /** Four vectors share the cost of fetching each term. Returns where they ended. */
    private static int sumFours(Terms terms, float[] out, int from, int to) {
        float[][] rows = terms.rows;
        int[] shifts = terms.shifts;
        float[] weights = terms.weights;
        int size = terms.size;
        int x = from;
        for (; x <= to - 4 * LANES; x += 4 * LANES) {
            FloatVector sum0 = FloatVector.zero(FLOATS);
            FloatVector sum1 = sum0;
            FloatVector sum2 = sum0;
            FloatVector sum3 = sum0;
            for (int k = 0; k < size; k++) {
                float[] row = rows[k];
                int at = x + shifts[k];
                FloatVector weight = FloatVector.broadcast(FLOATS, weights[k]);
                sum0 = sum0.add(fromArray(FLOATS, row, at).mul(weight));
                sum1 = sum1.add(fromArray(FLOATS, row, at + LANES).mul(weight));
                sum2 = sum2.add(fromArray(FLOATS, row, at + 2 * LANES).mul(weight));
                sum3 = sum3.add(fromArray(FLOATS, row, at + 3 * LANES).mul(weight));
            }
            sum0.intoArray(out, x);
            sum1.intoArray(out, x + LANES);
            sum2.intoArray(out, x + 2 * LANES);
            sum3.intoArray(out, x + 3 * LANES);
        }
        return x;
    }

    @Override
    public void resample(Spans spans, float[][] in, float[][] out) {
        VectorBlocks blocks = VectorBlocks.of(spans);
        int together = in.length >= 3 ? 3 : 0;
        if (together > 0) {
            resampleThree(spans, blocks, in, out);
        }
        for (int c = together; c < in.length; c++) {
            resampleOne(spans, blocks, in[c], out[c]);
        }
        resampleFrom(blocks.end(), spans, in, out);
    }

    private static void resampleOne(Spans spans, VectorBlocks blocks, float[] in, float[] out) {
        int[] starts = blocks.starts();
        int[] offsets = blocks.offsets();
        List<VectorShuffle<Float>> shuffles = blocks.picks();
        float[] weights = blocks.weights();
        int taps = spans.taps;
        for (int block = 0; block < offsets.length; block++) {
            int x = starts[block];
            int filled = starts[block + 1] - x;
            int first = spans.first[x];
            VectorShuffle<Float> picks = shuffles.get(block);
            FloatVector sum = FloatVector.zero(FLOATS);
            for (int k = 0, at = offsets[block]; k < taps; k++, at += filled) {
                sum = sum.add(fromArray(FLOATS, in, first + k).rearrange(picks).mul(fromArray(FLOATS, weights, at)));
            }
            sum.intoArray(out, x);
        }
    }

    private static void resampleThree(Spans spans, VectorBlocks blocks, float[][] in, float[][] out) {
        float[] in0 = in[0];
        float[] in1 = in[1];
        float[] in2 = in[2];
        int[] starts = blocks.starts();
        int[] offsets = blocks.offsets();
        List<VectorShuffle<Float>> shuffles = blocks.picks();
        float[] weights = blocks.weights();
        int taps = spans.taps;
        for (int block = 0; block < offsets.length; block++) {
            int x = starts[block];
            int filled = starts[block + 1] - x;
            int first = spans.first[x];
            VectorShuffle<Float> picks = shuffles.get(block);
            FloatVector sum0 = FloatVector.zero(FLOATS);
            FloatVector sum1 = sum0;
            FloatVector sum2 = sum0;
            for (int k = 0, at = offsets[block]; k < taps; k++, at += filled) {
                FloatVector weight = fromArray(FLOATS, weights, at);
                sum0 = sum0.add(
                        fromArray(FLOATS, in0, first + k).rearrange(picks).mul(weight));
                sum1 = sum1.add(
                        fromArray(FLOATS, in1, first + k).rearrange(picks).mul(weight));
                sum2 = sum2.add(
                        fromArray(FLOATS, in2, first + k).rearrange(picks).mul(weight));
            }
            sum0.intoArray(out[0], x);
            sum1.intoArray(out[1], x);
            sum2.intoArray(out[2], x);
        }
    }
}
