package org.polymagick.internal.codec.jpeg;

/** The geometry of a block of samples or coefficients. Coefficients are numbered in zigzag order (figure A.6). */
final class Block {
    static final int SIDE = 8;
    static final int SIZE = SIDE * SIDE;
    static final int LAST = SIZE - 1;

    private static final byte[] NATURAL = new byte[SIZE];

    /** Half the cosine of each multiple of pi / 16. */
    private static final float[] HALF_COSINES = new float[32];

    static {
        for (int i = 0; i < HALF_COSINES.length; i++) {
            HALF_COSINES[i] = (float) (StrictMath.cos(i * Math.PI / 16) / 2);
        }
        int k = 0;
        for (int diagonal = 0; diagonal < 2 * SIDE - 1; diagonal++) {
            for (int step = Math.max(0, diagonal - SIDE + 1); step <= Math.min(diagonal, SIDE - 1); step++) {
                int v = diagonal % 2 == 1 ? step : diagonal - step;
                NATURAL[k++] = (byte) (v * SIDE + diagonal - v);
            }
        }
    }

    private Block() {}

    /** Where coefficient {@code k} stands when the block is read row by row. */
    static int natural(int k) {
        return NATURAL[k];
    }

    /** The horizontal frequency of coefficient {@code k}. */
    static int column(int k) {
        return NATURAL[k] & (SIDE - 1);
    }

    /** The vertical frequency of coefficient {@code k}. */
    static int row(int k) {
        return NATURAL[k] >> 3;
    }

    /** The DCT's basis function of that frequency (A.3.3), at the centre of one of {@code count} equal parts. */
    static float basis(int frequency, int part, int count) {
        return frequency == 0 ? HALF_COSINES[4] : HALF_COSINES[(2 * part + 1) * frequency * (SIDE / count) % 32];
    }
}
