package org.polymagick.internal.codec.jpeg;

import java.util.Arrays;
import org.polymagick.internal.simd.Sums;

/**
 * Turns the tokens of a row of blocks into centred samples (A.3.3). Across, each token adds its cosine to its row of
 * frequencies, so zeros cost nothing. Down, whole rows are combined, which vectorises.
 *
 * <p>A block becomes fewer than 8 samples on a side by dropping the frequencies that they cannot hold and sampling the
 * rest at the new centres. That is close to an ideal low-pass filter.
 */
final class InverseTransform {
    private final int across;
    private final int down;
    private final int stride;

    /** For each coefficient, its cosine across, times its quantization step. */
    private final float[] cosines;

    /** For each vertical frequency a row, and the same rows by coefficient and by parity. */
    private final float[][] frequencies;

    private final float[][] rowOf = new float[Block.SIZE][];
    private final float[][][] byParity;

    /** By parity and by row in the upper half of a block, the weight of each frequency. */
    private final float[][][] weights;

    InverseTransform(Plane plane, QuantizationTable quantization) {
        across = plane.across().side();
        down = plane.down().side();
        stride = plane.stride();
        frequencies = new float[down][stride];
        cosines = new float[Block.SIZE * across];
        for (int k = 0; k < Block.SIZE; k++) {
            // Any that is not wanted adds zeros.
            rowOf[k] = frequencies[Block.row(k) % down];
            if (((plane.wanted() >>> k) & 1) != 0) {
                for (int x = 0; x < across; x++) {
                    cosines[k * across + x] = Block.basis(Block.column(k), x, across) * quantization.step(k) / 255;
                }
            }
        }
        byParity = new float[2][down / 2][];
        weights = new float[2][down / 2][down / 2];
        for (int v = 0; v < down / 2 * 2; v++) {
            byParity[v % 2][v / 2] = frequencies[v];
            for (int y = 0; y < down / 2; y++) {
                weights[v % 2][y][v / 2] = Block.basis(v, y, down);
            }
        }
    }

    /** Fills as many rows of {@code out} as a block becomes. */
    void apply(int[] tokens, float[][] out) {
        for (float[] row : frequencies) {
            Arrays.fill(row, 0);
        }
        switch (across) {
            case 1 -> spread1(tokens);
            case 2 -> spread2(tokens);
            case 4 -> spread4(tokens);
            default -> spread8(tokens);
        }
        if (down == 1) {
            Sums.LOOPS.get().line(frequencies[0], Block.basis(0, 0, 1), 0, out[0], 0, stride);
        }
        // Even frequencies are the same in a row and in its mirror image, and odd ones are opposite.
        for (int y = 0; y < down / 2; y++) {
            combine(byParity[0], weights[0][y], out[y]);
            combine(byParity[1], weights[1][y], out[down - 1 - y]);
            Sums.LOOPS.get().butterfly(out[y], out[down - 1 - y], 0, stride);
        }
        for (int y = 0; y < down; y++) {
            Sums.LOOPS.get().confine(out[y], -ColorModel.CENTRE, 1 - ColorModel.CENTRE, 0, stride);
        }
    }

    private void combine(float[][] rows, float[] weight, float[] out) {
        switch (rows.length) {
            case 1 -> Sums.LOOPS.get().line(rows[0], weight[0], 0, out, 0, stride);
            case 2 -> Sums.LOOPS.get().mix2(rows[0], weight[0], rows[1], weight[1], 0, out, 0, stride);
            default -> Sums.LOOPS.get().mix4(rows, weight, out, 0, stride);
        }
    }

    // One method for each width, since a loop of so few turns costs more than its body.

    private void spread1(int[] tokens) {
        for (int token : tokens) {
            int k = Coefficients.coefficient(token);
            rowOf[k][Coefficients.block(token)] += Coefficients.value(token) * cosines[k];
        }
    }

    private void spread2(int[] tokens) {
        for (int token : tokens) {
            int k = Coefficients.coefficient(token);
            float[] row = rowOf[k];
            int at = 2 * Coefficients.block(token);
            float value = Coefficients.value(token);
            row[at] += value * cosines[2 * k];
            row[at + 1] += value * cosines[2 * k + 1];
        }
    }

    private void spread4(int[] tokens) {
        for (int token : tokens) {
            int k = Coefficients.coefficient(token);
            addFour(rowOf[k], 4 * Coefficients.block(token), Coefficients.value(token), 4 * k);
        }
    }

    private void spread8(int[] tokens) {
        for (int token : tokens) {
            int k = Coefficients.coefficient(token);
            float[] row = rowOf[k];
            int at = 8 * Coefficients.block(token);
            float value = Coefficients.value(token);
            addFour(row, at, value, 8 * k);
            addFour(row, at + 4, value, 8 * k + 4);
        }
    }

    private void addFour(float[] row, int at, float value, int from) {
        row[at + 3] += value * cosines[from + 3];
        row[at] += value * cosines[from];
        row[at + 1] += value * cosines[from + 1];
        row[at + 2] += value * cosines[from + 2];
    }
}
