package org.polymagick.internal.codec.jpeg;

import java.util.Arrays;
import org.polymagick.internal.simd.Cosines;
import org.polymagick.internal.simd.Sums;

/**
 * Turns eight rows of centred samples into a {@link CodedRow} (A.3.3, A.3.4). All blocks go through each step together,
 * down and then across, which vectorises. Only the values that are not zero are ever handled one by one.
 */
final class ForwardTransform {
    private static final int SIDE = Block.SIDE;
    private static final int HALF = SIDE / 2;

    /** For each frequency, the weights of the first half of a line. */
    private static final float[][] WEIGHTS = new float[SIDE][HALF];

    /** By column of a block and a set of its rows, a bit for each of those coefficients in zigzag order. */
    private static final long[] ZIGZAG_BITS = new long[SIDE << SIDE];

    static {
        for (int k = 0; k < Block.SIZE; k++) {
            WEIGHTS[Block.row(k)][Block.column(k) % HALF] = Block.basis(Block.row(k), Block.column(k) % HALF, SIDE);
            for (int rows = 0; rows < 1 << SIDE; rows++) {
                ZIGZAG_BITS[Block.column(k) << SIDE | rows] |= (long) ((rows >> Block.row(k)) & 1) << k;
            }
        }
    }

    private final int blocks;
    private final int width;
    private final float[][][] byParity = new float[2][HALF][];

    /** For each vertical frequency, the weights across. They include the quantization, so they give counts of steps. */
    private final float[][] across = new float[SIDE][HALF * Cosines.PERIOD];

    /** For each vertical frequency a row of the result, and the same rows by coefficient. */
    private final float[][] frequencies;

    private final float[][] rowOf = new float[Block.SIZE][];

    /** For each column of each block, a bit for each of its rows that is not zero. */
    private final float[] occupied;

    private final short[] tokens;

    ForwardTransform(int blocks, QuantizationTable quantization) {
        this.blocks = blocks;
        width = blocks * SIDE;
        frequencies = new float[SIDE][width];
        occupied = new float[width];
        tokens = new short[blocks * Block.SIZE];
        for (int k = 0; k < Block.SIZE; k++) {
            rowOf[k] = frequencies[Block.row(k)];
            for (int at = Block.column(k); at < HALF * Cosines.PERIOD; at += SIDE) {
                across[Block.row(k)][at] = WEIGHTS[Block.column(k)][at / Cosines.PERIOD] * 255 / quantization.step(k);
            }
        }
    }

    /** Codes the eight rows from {@code top}, and spoils them. */
    CodedRow apply(float[][] samples, int top) {
        // Even frequencies see only the sums of mirrored rows, and odd ones only their differences.
        for (int i = 0; i < HALF; i++) {
            byParity[0][i] = samples[top + i];
            byParity[1][i] = samples[top + SIDE - 1 - i];
            Sums.LOOPS.get().butterfly(byParity[0][i], byParity[1][i], 0, width);
        }
        Arrays.fill(occupied, Cosines.ROUNDER);
        for (int v = 0; v < SIDE; v++) {
            Sums.LOOPS.get().mix4(byParity[v % 2], WEIGHTS[v], frequencies[v], 0, width);
            Cosines.LOOPS.get().analyse(frequencies[v], across[v], 1 << v, occupied, 0, width);
        }
        short[] dc = new short[blocks];
        int count = 0;
        for (int x = 0; x < blocks; x++) {
            dc[x] = valueAt(x, 0);
            count = appendAc(x, count);
        }
        return new CodedRow(dc, Arrays.copyOf(tokens, count));
    }

    private short valueAt(int x, int k) {
        return (short) Float.floatToRawIntBits(rowOf[k][x * SIDE + Block.column(k)]);
    }

    private int appendAc(int x, int start) {
        long present = 0;
        for (int u = 0; u < SIDE; u++) {
            present |= ZIGZAG_BITS[u << SIDE | (Float.floatToRawIntBits(occupied[x * SIDE + u]) & 0xFF)];
        }
        int count = start;
        int previous = 0;
        for (long left = present & ~1L; left != 0; left &= left - 1) {
            int k = Long.numberOfTrailingZeros(left);
            int run = k - previous - 1;
            for (; run > CodedRow.LONGEST_RUN; run -= CodedRow.LONGEST_RUN + 1) {
                tokens[count++] = CodedRow.token(CodedRow.LONGEST_RUN, 0);
            }
            tokens[count++] = CodedRow.token(run, valueAt(x, k));
            previous = k;
        }
        tokens[count] = previous < Block.LAST ? CodedRow.END : CodedRow.FULL;
        return count + 1;
    }
}
