package org.polymagick.internal.simd;

import static jdk.incubator.vector.FloatVector.fromArray;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/** Each turn fills or uses half a vector of the narrow row, which takes one shuffle where a whole one would take three. */
final class VectorPairs extends ScalarPairs {
    private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
    private static final int LANES = FLOATS.length();
    private static final int HALF = LANES / 2;

    private static final VectorShuffle<Float> EVENS = VectorShuffle.fromOp(FLOATS, lane -> 2 * lane % LANES);

    /** For each output of {@link #interpolate}, the nearer input and the farther. */
    private static final VectorShuffle<Float> NEAR = VectorShuffle.fromOp(FLOATS, lane -> (lane + 1) / 2);

    private static final VectorShuffle<Float> FAR = VectorShuffle.fromOp(FLOATS, lane -> ((lane ^ 1) + 1) / 2);

    @Override
    public void halve(float[] in, float weight, float[] out, int from, int to) {
        int i = from;
        // The upper half of what a turn stores is overwritten by the next.
        for (; i <= to - LANES; i += HALF) {
            fromArray(FLOATS, in, 2 * i)
                    .add(fromArray(FLOATS, in, 2 * i + 1))
                    .mul(weight)
                    .rearrange(EVENS)
                    .intoArray(out, i);
        }
        super.halve(in, weight, out, i, to);
    }

    @Override
    public void interpolate(float[] in, float[] out, int from, int to) {
        int i = from;
        for (; i <= to - LANES; i += HALF) {
            FloatVector inputs = fromArray(FLOATS, in, i);
            FloatVector near = inputs.rearrange(NEAR);
            inputs.rearrange(FAR).sub(near).mul(QUARTER).add(near).intoArray(out, 2 * i + 1);
        }
        super.interpolate(in, out, i, to);
    }
}
