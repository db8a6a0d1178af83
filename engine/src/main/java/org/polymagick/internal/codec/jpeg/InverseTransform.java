package org.polymagick.internal.codec.jpeg;

import org.polymagick.internal.simd.Cosines;
import org.polymagick.internal.simd.Sums;
import org.polymagick.internal.simd.Waves;

/**
 * Turns the tokens of a row of blocks into centred samples (A.3.3). Across, each token adds its cosine to its row of
 * frequencies. Down, whole rows are combined, which vectorises.
 *
 * <p>A block becomes fewer than 8 samples on a side by dropping the frequencies that they cannot hold and sampling the
 * rest at the new centres. That is close to an ideal low-pass filter.
 */
final class InverseTransform {
    private final int down;
    private final int stride;

    /** Has a row for each vertical frequency. A coefficient's wave is its cosine across, times its quantization step. */
    private final Waves waves;

    private final float[][][] byParity;

    /** By parity and by row in the upper half of a block, the weight of each frequency. */
    private final float[][][] weights;

    InverseTransform(Plane plane, QuantizationTable quantization) {
        int across = plane.across().side();
        down = plane.down().side();
        stride = plane.stride();
        waves = new Waves(across, down, plane.blocks());
        float[] wave = new float[across];
        for (long left = plane.wanted(); left != 0; left &= left - 1) {
            int k = Long.numberOfTrailingZeros(left);
            for (int x = 0; x < across; x++) {
                wave[x] = Block.basis(Block.column(k), x, across) * quantization.step(k) / 255;
            }
            waves.define(k, Block.row(k), Block.column(k), wave);
        }
        byParity = new float[2][down / 2][];
        weights = new float[2][down / 2][down / 2];
        for (int v = 0; v < down / 2 * 2; v++) {
            byParity[v % 2][v / 2] = waves.row(v);
            for (int y = 0; y < down / 2; y++) {
                weights[v % 2][y][v / 2] = Block.basis(v, y, down);
            }
        }
    }

    /** Fills as many rows of {@code out} as a block becomes. */
    void apply(Coefficients row, float[][] out) {
        Cosines.LOOPS.get().synthesise(row.tokens, row.count, waves);
        if (down == 1) {
            Sums.LOOPS.get().line(waves.row(0), Block.basis(0, 0, 1), 0, out[0], 0, stride);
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
}
