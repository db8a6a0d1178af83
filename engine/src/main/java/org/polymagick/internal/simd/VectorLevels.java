package org.polymagick.internal.simd;

import java.util.List;
import java.util.stream.IntStream;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/** Takes whole vectors, and leaves the remainder to the scalar loops. */
final class VectorLevels extends ScalarLevels {
    private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Integer> INTS = FLOATS.withLanes(int.class);
    private static final VectorSpecies<Byte> BYTES = FLOATS.withLanes(byte.class);
    private static final VectorSpecies<Short> SHORTS =
            VectorSpecies.of(short.class, VectorShape.forBitSize(Math.max(64, FLOATS.vectorBitSize() / 2)));
    private static final int LANES = FLOATS.length();

    /** With a level in its low bits, this is the float that is that much more than the rounder. */
    private static final int ROUNDER_BITS = Float.floatToRawIntBits(ROUNDER);

    /** For each stride from 1 to 4, the shuffle that gives every int lane one byte, four times over. */
    private static final List<VectorShuffle<Byte>> SPREADS = IntStream.rangeClosed(1, Integer.BYTES)
            .mapToObj(stride -> VectorShuffle.fromOp(BYTES, lane -> lane / Integer.BYTES * stride))
            .toList();

    @Override
    public void round(float[] samples, float top, int from, int to) {
        float toShort = 65535 / top;
        int i = from;
        for (; i <= to - LANES; i += LANES) {
            // Comparing and blending is quicker than Java's minimum and maximum, which must tell 0 from -0.
            FloatVector sample = FloatVector.fromArray(FLOATS, samples, i);
            FloatVector clamped = sample.blend(0f, sample.compare(VectorOperators.LT, 0f))
                    .blend(1f, sample.compare(VectorOperators.GT, 1f));
            clamped.mul(top).add(ROUNDER).sub(ROUNDER).mul(toShort).mul(STEP).intoArray(samples, i);
        }
        super.round(samples, top, i, to);
    }

    @Override
    public void unpackBytes(byte[] bytes, int from, int stride, float[] samples, int at, int count) {
        int done = 0;
        if (stride >= 1 && stride <= SPREADS.size()) {
            VectorShuffle<Byte> spread = SPREADS.get(stride - 1);
            int last = Math.min(count - LANES, Math.floorDiv(bytes.length - BYTES.length() - from, stride));
            for (; done <= last; done += LANES) {
                // A byte twice over is that byte times 257.
                IntVector levels = ByteVector.fromArray(BYTES, bytes, from + done * stride)
                        .rearrange(spread)
                        .reinterpretAsInts();
                levels.and(0xFFFF)
                        .or(ROUNDER_BITS)
                        .reinterpretAsFloats()
                        .sub(ROUNDER)
                        .mul(STEP)
                        .intoArray(samples, at + done);
            }
        }
        super.unpackBytes(bytes, from + done * stride, stride, samples, at + done, count - done);
    }

    @Override
    public void unpackShorts(short[] shorts, int from, float[] samples, int at, int count) {
        int done = 0;
        for (; done <= count - SHORTS.length(); done += LANES) {
            IntVector levels = (IntVector)
                    ShortVector.fromArray(SHORTS, shorts, from + done).convertShape(VectorOperators.S2I, INTS, 0);
            levels.and(0xFFFF)
                    .or(ROUNDER_BITS)
                    .reinterpretAsFloats()
                    .sub(ROUNDER)
                    .mul(STEP)
                    .intoArray(samples, at + done);
        }
        super.unpackShorts(shorts, from + done, samples, at + done, count - done);
    }

    @Override
    public void packShorts(float[] samples, int from, short[] shorts, int at, int count) {
        int done = 0;
        for (; done <= count - SHORTS.length(); done += LANES) {
            IntVector levels = FloatVector.fromArray(FLOATS, samples, from + done)
                    .mul(65535)
                    .add(ROUNDER)
                    .reinterpretAsInts();
            ((ShortVector) levels.convertShape(VectorOperators.I2S, SHORTS, 0)).intoArray(shorts, at + done);
        }
        super.packShorts(samples, from + done, shorts, at + done, count - done);
    }
}
