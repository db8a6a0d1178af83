package org.polymagick.internal.simd;

import java.util.Arrays;

/** What each coefficient of a block adds to which row, and those rows, for {@link Cosines#synthesise}. */
public final class Waves {
    static final int COEFFICIENTS = 1 << Cosines.BLOCK_SHIFT;

    /** The samples across a block: 1, 2, 4 or 8. */
    final int side;

    /** Each is a multiple of {@link Cosines#PERIOD} long. */
    final float[][] rows;

    /** By coefficient: its row, its frequency along the row, and a period of its wave. One more wave is all zeros. */
    final float[][] rowOf = new float[COEFFICIENTS][];

    final int[] frequencyOf = new int[COEFFICIENTS];
    final float[] shapes = new float[(COEFFICIENTS + 1) * Cosines.PERIOD];

    /** By row and frequency, where the wave starts in {@link #shapes}. */
    final int[][] starts;

    /** By row, a bit for each coefficient of its first four frequencies, and of its others. */
    final long[] low;

    final long[] high;

    /** For so many rows of so many blocks. A coefficient that is never defined goes to a row that nobody reads. */
    public Waves(int side, int rowCount, int blocks) {
        int length = (side * blocks + Cosines.PERIOD - 1) & -Cosines.PERIOD;
        this.side = side;
        rows = new float[rowCount][length];
        starts = new int[rowCount][ScalarCosines.SIDE];
        low = new long[rowCount];
        high = new long[rowCount];
        Arrays.fill(rowOf, new float[length]);
        for (int[] row : starts) {
            Arrays.fill(row, COEFFICIENTS * Cosines.PERIOD);
        }
    }

    /** Makes a coefficient add that wave, of a sample for each across a block. In a row, higher numbers have higher frequencies. */
    public void define(int coefficient, int row, int frequency, float[] wave) {
        rowOf[coefficient] = rows[row];
        frequencyOf[coefficient] = frequency;
        starts[row][frequency] = coefficient * Cosines.PERIOD;
        long[] group = frequency < 4 ? low : high;
        group[row] |= 1L << coefficient;
        for (int at = 0; at < Cosines.PERIOD; at += side) {
            System.arraycopy(wave, 0, shapes, coefficient * Cosines.PERIOD + at, side);
        }
    }

    public float[] row(int index) {
        return rows[index];
    }

    void clear() {
        for (float[] row : rows) {
            Arrays.fill(row, 0);
        }
    }
}
