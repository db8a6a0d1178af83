package org.polymagick.internal.simd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link Spans} cut into blocks of outputs whose first inputs all lie in one vector. A shuffle then deals those inputs to
 * the outputs' lanes, and the same shuffle serves each further tap from one sample further on, which is far quicker than
 * gathering. The more a row shrinks, the fewer lanes a block fills; the next block overwrites what the others held.
 *
 * @param starts the first output of each block
 * @param picks the shuffle of each block
 * @param weights by tap and then by output
 * @param end the first output that is left to the scalar loops
 */
record VectorBlocks(int[] starts, List<VectorShuffle<Float>> picks, float[] weights, int end) {
    private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
    private static final int LANES = FLOATS.length();

    static VectorBlocks of(Spans spans) {
        if (spans.blocks instanceof VectorBlocks known) {
            return known;
        }
        VectorBlocks blocks = cut(spans);
        spans.blocks = blocks;
        return blocks;
    }

    private static VectorBlocks cut(Spans spans) {
        int[] first = spans.first;
        int[] starts = new int[first.length];
        int[] lanes = new int[LANES];
        List<VectorShuffle<Float>> picks = new ArrayList<>();
        int x = 0;
        // With only one or two lanes filled, scalars are quicker.
        while (x + LANES <= first.length && first[x + Math.min(2, LANES - 1)] - first[x] < LANES) {
            int filled = 0;
            for (; filled < LANES && first[x + filled] - first[x] < LANES; filled++) {
                lanes[filled] = first[x + filled] - first[x];
            }
            starts[picks.size()] = x;
            picks.add(VectorShuffle.fromArray(FLOATS, lanes, 0));
            x += filled;
        }
        float[] weights = new float[x == 0 ? 0 : spans.weights.length];
        for (int output = 0; x > 0 && output < first.length; output++) {
            for (int k = 0; k < spans.taps; k++) {
                weights[k * first.length + output] = spans.weights[output * spans.taps + k];
            }
        }
        return new VectorBlocks(Arrays.copyOf(starts, picks.size()), picks, weights, x);
    }
}
