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
 * @param starts the first output of each block, and then the first that is left to the scalar loops
 * @param picks the shuffle of each block
 * @param offsets where the weights of each block start. A block that repeats the one before shares its weights, so
 *     those of a blur or a whole ratio stay in the cache however wide the row is
 * @param weights by block, then by tap, and then by the lanes that the block fills
 */
record VectorBlocks(int[] starts, List<VectorShuffle<Float>> picks, int[] offsets, float[] weights) {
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

    int end() {
        return starts[offsets.length];
    }

    private static VectorBlocks cut(Spans spans) {
        int[] first = spans.first;
        int[] starts = new int[first.length + 1];
        int[] lanes = new int[LANES];
        List<VectorShuffle<Float>> picks = new ArrayList<>();
        int x = 0;
        // With only one or two lanes filled, scalars are quicker.
        while (x + LANES <= first.length && first[x + Math.min(2, LANES - 1)] - first[x] < LANES) {
            int filled = 0;
            for (; filled < LANES && first[x + filled] - first[x] < LANES; filled++) {
                lanes[filled] = first[x + filled] - first[x];
            }
            picks.add(VectorShuffle.fromArray(FLOATS, lanes, 0));
            x += filled;
            starts[picks.size()] = x;
        }
        return weighted(spans, Arrays.copyOf(starts, picks.size() + 1), picks);
    }

    private static VectorBlocks weighted(Spans spans, int[] starts, List<VectorShuffle<Float>> picks) {
        int taps = spans.taps;
        int[] offsets = new int[picks.size()];
        // The last tap of the last block is loaded as a whole vector too.
        float[] weights = new float[starts[picks.size()] * taps + LANES];
        int size = 0;
        for (int block = 0; block < offsets.length; block++) {
            int from = starts[block] * taps;
            int to = starts[block + 1] * taps;
            if (block > 0 && Arrays.equals(spans.weights, starts[block - 1] * taps, from, spans.weights, from, to)) {
                offsets[block] = offsets[block - 1];
                continue;
            }
            offsets[block] = size;
            for (int k = 0; k < taps; k++) {
                for (int at = from + k; at < to; at += taps) {
                    weights[size++] = spans.weights[at];
                }
            }
        }
        return new VectorBlocks(starts, picks, offsets, weights);
    }
}
