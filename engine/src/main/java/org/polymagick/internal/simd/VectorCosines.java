package org.polymagick.internal.simd;

import static jdk.incubator.vector.FloatVector.fromArray;

import java.util.List;
import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * Gives each sample of a block a lane. Where a vector is narrower than a block, the scalar loops do the work. Vectors of
 * just a block's width are no way out: with two widths in one process, JDK 17 compiles neither well.
 */
final class VectorCosines extends ScalarCosines {
    private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
    private static final int LANES = FLOATS.length();
    private static final boolean HOLDS_BLOCKS = LANES >= SIDE && LANES <= PERIOD;

    private static final VectorShuffle<Float> MIRROR =
            VectorShuffle.fromOp(FLOATS, lane -> (lane ^ (SIDE - 1)) % LANES);

    /** With these, a block plus its mirror image has the sums in its first half, and the differences in its second. */
    private static final float[] SIGNS = {1, 1, 1, 1, -1, -1, -1, -1, 1, 1, 1, 1, -1, -1, -1, -1};

    private static final VectorShuffle<Float> TERM0 = term(0);
    private static final VectorShuffle<Float> TERM1 = term(1);
    private static final VectorShuffle<Float> TERM2 = term(2);
    private static final VectorShuffle<Float> TERM3 = term(3);

    /** For blocks of 2, 4 and 8 in turn, and for each frequency: the shuffle that spreads it over its block. */
    private static final List<VectorShuffle<Float>> SPREADS = IntStream.range(0, 3 * SIDE)
            .mapToObj(i -> spread(2 << (i / SIDE), i % SIDE))
            .toList();

    private static VectorShuffle<Float> spread(int side, int frequency) {
        return VectorShuffle.fromOp(FLOATS, lane -> ((lane & -side) + frequency % side) % LANES);
    }

    /** Gives that sum to the even frequencies, and that difference to the odd ones. */
    private static VectorShuffle<Float> term(int index) {
        return VectorShuffle.fromOp(
                FLOATS, lane -> ((lane & -SIDE) + (lane % 2 == 0 ? index : SIDE - 1 - index)) % LANES);
    }

    /** Puts each value in its place, and then sums every frequency: adding a zero changes no bit. */
    @Override
    public void synthesise(int[] tokens, int count, Waves waves) {
        if (waves.side == 1 || waves.side > LANES || LANES > PERIOD) {
            super.synthesise(tokens, count, waves);
            return;
        }
        waves.clear();
        long present = place(tokens, count, Integer.numberOfTrailingZeros(waves.side), waves.frequencyOf, waves.rowOf);
        int firstSpread = (Integer.numberOfTrailingZeros(waves.side) - 1) * SIDE;
        for (int v = 0; v < waves.rows.length; v++) {
            // In chroma, whole rows often lack the higher frequencies, or all.
            if ((present & waves.high[v]) != 0) {
                sumEight(waves.rows[v], waves.shapes, waves.starts[v]);
            } else if ((present & waves.low[v]) != 0) {
                sumFour(waves.rows[v], waves.shapes, waves.starts[v], firstSpread);
            }
        }
    }

    /** Returns a bit for each coefficient that has a token. */
    private static long place(int[] tokens, int count, int shift, int[] frequencyOf, float[][] rowOf) {
        long present = 0;
        for (int i = 0; i < count; i++) {
            int token = tokens[i];
            int k = coefficient(token);
            rowOf[k][(block(token) << shift) + frequencyOf[k]] = token >> VALUE_SHIFT;
            present |= 1L << k;
        }
        return present;
    }

    /** Sums the first four frequencies. For blocks of two, the last two waves are zeros. */
    private static void sumFour(float[] row, float[] shapes, int[] starts, int firstSpread) {
        VectorShuffle<Float> spread0 = SPREADS.get(firstSpread);
        VectorShuffle<Float> spread1 = SPREADS.get(firstSpread + 1);
        VectorShuffle<Float> spread2 = SPREADS.get(firstSpread + 2);
        VectorShuffle<Float> spread3 = SPREADS.get(firstSpread + 3);
        FloatVector wave0 = fromArray(FLOATS, shapes, starts[0]);
        FloatVector wave1 = fromArray(FLOATS, shapes, starts[1]);
        FloatVector wave2 = fromArray(FLOATS, shapes, starts[2]);
        FloatVector wave3 = fromArray(FLOATS, shapes, starts[3]);
        for (int i = 0; i < row.length; i += LANES) {
            FloatVector values = fromArray(FLOATS, row, i);
            FloatVector.zero(FLOATS)
                    .add(values.rearrange(spread0).mul(wave0))
                    .add(values.rearrange(spread1).mul(wave1))
                    .add(values.rearrange(spread2).mul(wave2))
                    .add(values.rearrange(spread3).mul(wave3))
                    .intoArray(row, i);
        }
    }

    private static void sumEight(float[] row, float[] shapes, int[] starts) {
        VectorShuffle<Float> spread0 = SPREADS.get(2 * SIDE);
        VectorShuffle<Float> spread1 = SPREADS.get(2 * SIDE + 1);
        VectorShuffle<Float> spread2 = SPREADS.get(2 * SIDE + 2);
        VectorShuffle<Float> spread3 = SPREADS.get(2 * SIDE + 3);
        VectorShuffle<Float> spread4 = SPREADS.get(2 * SIDE + 4);
        VectorShuffle<Float> spread5 = SPREADS.get(2 * SIDE + 5);
        VectorShuffle<Float> spread6 = SPREADS.get(2 * SIDE + 6);
        VectorShuffle<Float> spread7 = SPREADS.get(2 * SIDE + 7);
        for (int i = 0; i < row.length; i += LANES) {
            FloatVector values = fromArray(FLOATS, row, i);
            FloatVector.zero(FLOATS)
                    .add(values.rearrange(spread0).mul(fromArray(FLOATS, shapes, starts[0])))
                    .add(values.rearrange(spread1).mul(fromArray(FLOATS, shapes, starts[1])))
                    .add(values.rearrange(spread2).mul(fromArray(FLOATS, shapes, starts[2])))
                    .add(values.rearrange(spread3).mul(fromArray(FLOATS, shapes, starts[3])))
                    .add(values.rearrange(spread4).mul(fromArray(FLOATS, shapes, starts[4])))
                    .add(values.rearrange(spread5).mul(fromArray(FLOATS, shapes, starts[5])))
                    .add(values.rearrange(spread6).mul(fromArray(FLOATS, shapes, starts[6])))
                    .add(values.rearrange(spread7).mul(fromArray(FLOATS, shapes, starts[7])))
                    .intoArray(row, i);
        }
    }

    @Override
    public void analyse(float[] row, float[] weights, float mark, float[] marks, int from, int to) {
        int done = HOLDS_BLOCKS ? analyseVectors(row, weights, mark, marks, from, to) : from;
        super.analyse(row, weights, mark, marks, done, to);
    }

    /** Returns where the whole vectors ended. */
    private static int analyseVectors(float[] row, float[] weights, float mark, float[] marks, int from, int to) {
        FloatVector signs = fromArray(FLOATS, SIGNS, 0);
        FloatVector weight0 = fromArray(FLOATS, weights, 0);
        FloatVector weight1 = fromArray(FLOATS, weights, PERIOD);
        FloatVector weight2 = fromArray(FLOATS, weights, 2 * PERIOD);
        FloatVector weight3 = fromArray(FLOATS, weights, 3 * PERIOD);
        int i = from;
        for (; i <= to - LANES; i += LANES) {
            FloatVector samples = fromArray(FLOATS, row, i);
            FloatVector terms = samples.mul(signs).add(samples.rearrange(MIRROR));
            FloatVector outer = terms.rearrange(TERM0)
                    .mul(weight0)
                    .add(terms.rearrange(TERM1).mul(weight1));
            FloatVector inner = terms.rearrange(TERM2)
                    .mul(weight2)
                    .add(terms.rearrange(TERM3).mul(weight3));
            FloatVector rounded = outer.add(inner).add(ROUNDER);
            rounded.intoArray(row, i);
            FloatVector old = fromArray(FLOATS, marks, i);
            old.add(mark)
                    .blend(old, rounded.compare(VectorOperators.EQ, ROUNDER))
                    .intoArray(marks, i);
        }
        return i;
    }
}
