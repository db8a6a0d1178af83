package org.polymagick.internal.codec.jpeg;

import java.util.Arrays;
import org.polymagick.internal.simd.Sums;

/**
 * Turns eight rows of centred samples into a {@link CodedRow} (A.3.3, A.3.4). All blocks go through each step together,
 * as sums of whole rows, which vectorise. Only the values that are not zero are ever handled one by one.
 */
final class ForwardTransform {
    private static final int SIDE = Block.SIDE;
    private static final int HALF = SIDE / 2;

    /** Adding 1.5 * 2^23 rounds a small float to an integer and leaves that in the low bits; a cast is far slower. */
    private static final float ROUNDER = 12_582_912f;

    /** For each frequency, the weights of the first half of a line. */
    private static final float[][] WEIGHTS = new float[SIDE][HALF];

    /** By row of a block and a set of its columns, a bit for each of those coefficients in zigzag order. */
    private static final long[] ZIGZAG_BITS = new long[SIDE << SIDE];

    static {
        for (int k = 0; k < Block.SIZE; k++) {
            WEIGHTS[Block.row(k)][Block.column(k) % HALF] = Block.basis(Block.row(k), Block.column(k) % HALF, SIDE);
            for (int columns = 0; columns < 1 << SIDE; columns++) {
                ZIGZAG_BITS[Block.row(k) << SIDE | columns] |= (long) ((columns >> Block.column(k)) & 1) << k;
            }
        }
    }

    private final int blocks;
    private final int width;
    private final float[][][] byParity = new float[2][HALF][];

    /** The result of a pass, by frequency. After the second, its index is the block's row times blocks, plus the block. */
    private final float[][] frequencies;

    /** With the same index: what turns a frequency into a count of steps, and a bit for each count that is not zero. */
    private final float[][] scales;

    private final float[] occupied;
    private final short[] tokens;

    ForwardTransform(int blocks, QuantizationTable quantization) {
        this.blocks = blocks;
        width = blocks * SIDE;
        frequencies = new float[SIDE][width];
        scales = new float[SIDE][width];
        occupied = new float[width];
        tokens = new short[blocks * Block.SIZE];
        for (int k = 0; k < Block.SIZE; k++) {
            int from = Block.row(k) * blocks;
            Arrays.fill(scales[Block.column(k)], from, from + blocks, 255f / quantization.step(k));
        }
    }

    /** Codes the eight rows from {@code top}, and spoils them. */
    CodedRow apply(float[][] samples, int top) {
        pass(samples, top);
        for (int x = 0; x < SIDE; x += HALF) {
            for (int v = 0; v < SIDE; v++) {
                transpose(frequencies[v], x, samples, top + x, v * blocks);
            }
        }
        pass(samples, top);
        Arrays.fill(occupied, ROUNDER);
        for (int u = 0; u < SIDE; u++) {
            quantize(frequencies[u], scales[u]);
            markOccupied(frequencies[u], 1 << u, occupied);
        }
        short[] dc = new short[blocks];
        int count = 0;
        for (int x = 0; x < blocks; x++) {
            dc[x] = valueAt(x, 0);
            count = appendAc(x, count);
        }
        return new CodedRow(dc, Arrays.copyOf(tokens, count));
    }

    /** Even frequencies see only the sums of mirrored lines, and odd ones only their differences. */
    private void pass(float[][] lines, int top) {
        for (int i = 0; i < HALF; i++) {
            byParity[0][i] = lines[top + i];
            byParity[1][i] = lines[top + SIDE - 1 - i];
            Sums.LOOPS.get().butterfly(byParity[0][i], byParity[1][i], 0, width);
        }
        for (int frequency = 0; frequency < SIDE; frequency++) {
            Sums.LOOPS.get().mix4(byParity[frequency % 2], WEIGHTS[frequency], frequencies[frequency], 0, width);
        }
    }

    /** Deals four columns of every block, from {@code column} on, to four lines, from index {@code at}. */
    private void transpose(float[] row, int column, float[][] lines, int line, int at) {
        float[] a = lines[line];
        float[] b = lines[line + 1];
        float[] c = lines[line + 2];
        float[] d = lines[line + 3];
        for (int x = 0; x < blocks; x++) {
            a[at + x] = row[x * SIDE + column];
            b[at + x] = row[x * SIDE + column + 1];
            c[at + x] = row[x * SIDE + column + 2];
            d[at + x] = row[x * SIDE + column + 3];
        }
    }

    private static void quantize(float[] values, float[] scale) {
        for (int i = 0; i < values.length; i++) {
            values[i] = values[i] * scale[i] + ROUNDER;
        }
    }

    /** For a whole number of size n, (n + 1 - |n - 1|) / 2 is 0 if n is, and else 1. */
    private static void markOccupied(float[] rounded, int bit, float[] bits) {
        float half = bit / 2f;
        for (int i = 0; i < rounded.length; i++) {
            float size = Math.abs(rounded[i] - ROUNDER);
            bits[i] += (size + 1 - Math.abs(size - 1)) * half;
        }
    }

    private short valueAt(int x, int k) {
        return (short) Float.floatToRawIntBits(frequencies[Block.column(k)][Block.row(k) * blocks + x]);
    }

    private int appendAc(int x, int start) {
        long present = 0;
        for (int v = 0; v < SIDE; v++) {
            present |= ZIGZAG_BITS[v << SIDE | (Float.floatToRawIntBits(occupied[v * blocks + x]) & 0xFF)];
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
        tokens[count] = CodedRow.END;
        return count + 1;
    }
}
