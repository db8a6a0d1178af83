package org.polymagick.internal.simd;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Random arrays for drills to read and write. Each has room for {@link #SPREAD} times {@code count} elements and more. */
public final class Sheet {
    static final int SPREAD = 4;

    private static final int ROWS = 16;
    private static final int MARGIN = 128;

    final int count;

    /** Samples from a little under 0 to a little over 1, which drills leave alone. */
    final float[][] in = new float[ROWS][];

    final float[][] out = new float[ROWS][];
    final float[] weights;
    final short[] shorts;
    final int[][] ints = new int[SPREAD][];
    final byte[][] bytes = new byte[SPREAD][];

    /** For loops over {@code count} elements. */
    public Sheet(int count, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int length = SPREAD * count + MARGIN;
        this.count = count;
        this.weights = floats(random, MARGIN, -0.5, 0.5);
        Arrays.setAll(in, row -> floats(random, length, -0.25, 1.25));
        Arrays.setAll(out, row -> floats(random, length, -0.25, 1.25));
        Arrays.setAll(ints, row -> random.ints(length).toArray());
        shorts = new short[length];
        for (int i = 0; i < length; i++) {
            shorts[i] = (short) random.nextInt();
        }
        for (int row = 0; row < bytes.length; row++) {
            bytes[row] = new byte[length];
            random.nextBytes(bytes[row]);
        }
    }

    private static float[] floats(SplittableRandom random, int length, double low, double high) {
        float[] values = new float[length];
        for (int i = 0; i < length; i++) {
            values[i] = (float) random.nextDouble(low, high);
        }
        return values;
    }
}
