package org.polymagick.internal.codec.jpeg;

import java.util.Arrays;

/**
 * Turns eight rows of centred samples into a {@link CodedRow} (A.3.3, A.3.4). Down, whole rows are combined, which
 * vectorises. Across, it is the flow graph of Arai, Agui and Nakajima, whose scale factors go into the quantization.
 */
final class ForwardTransform {
    private static final int HALF = Block.SIDE / 2;
    private static final float COS2 = (float) StrictMath.cos(Math.PI / 8);
    private static final float COS4 = (float) StrictMath.cos(Math.PI / 4);
    private static final float COS6 = (float) StrictMath.cos(3 * Math.PI / 8);

    /** Adding 1.5 * 2^23 rounds a small float to an integer and leaves that in the low bits; a cast is far slower. */
    private static final float ROUNDER = 12_582_912f;

    private final int blocks;
    private final float[][] frequencies;
    private final float[][] weights = new float[Block.SIDE][HALF];
    private final float[][][] byParity = new float[2][HALF][];

    /** Row by row: what turns a result into a count of steps, and the counts for one block. */
    private final float[] scales = new float[Block.SIZE];

    private final short[] block = new short[Block.SIZE];
    private final int[] found = new int[Block.SIZE];
    private final short[] tokens;

    ForwardTransform(int blocks, QuantizationTable quantization) {
        this.blocks = blocks;
        frequencies = new float[Block.SIDE][blocks * Block.SIDE];
        tokens = new short[blocks * Block.SIZE];
        for (int v = 0; v < Block.SIDE; v++) {
            for (int y = 0; y < HALF; y++) {
                weights[v][y] = Block.basis(v, y, Block.SIDE);
            }
        }
        for (int k = 0; k < Block.SIZE; k++) {
            scales[Block.natural(k)] = 255 / (8 * Block.basis(Block.column(k), 0, Block.SIDE) * quantization.step(k));
        }
    }

    /** Codes the eight rows from {@code top}, and spoils them. */
    CodedRow apply(float[][] samples, int top) {
        int width = blocks * Block.SIDE;
        for (int y = 0; y < HALF; y++) {
            byParity[0][y] = samples[top + y];
            byParity[1][y] = samples[top + Block.SIDE - 1 - y];
            RowArithmetic.butterfly(byParity[0][y], byParity[1][y], width);
        }
        for (int v = 0; v < Block.SIDE; v++) {
            RowArithmetic.mix4(byParity[v % 2], weights[v], frequencies[v], width);
        }
        short[] dc = new short[blocks];
        int count = 0;
        for (int x = 0; x < blocks; x++) {
            for (int v = 0; v < Block.SIDE; v++) {
                across(frequencies[v], x * Block.SIDE, v * Block.SIDE);
            }
            dc[x] = block[0];
            count = appendAc(count);
        }
        return new CodedRow(dc, Arrays.copyOf(tokens, count));
    }

    private void across(float[] in, int from, int to) {
        float sum0 = in[from] + in[from + 7];
        float sum1 = in[from + 1] + in[from + 6];
        float sum2 = in[from + 2] + in[from + 5];
        float sum3 = in[from + 3] + in[from + 4];
        float difference0 = in[from] - in[from + 7];
        float difference1 = in[from + 1] - in[from + 6];
        float difference2 = in[from + 2] - in[from + 5];
        float difference3 = in[from + 3] - in[from + 4];

        float outer = sum0 + sum3;
        float inner = sum1 + sum2;
        float slope = sum0 - sum3;
        float turn = (sum1 - sum2 + slope) * COS4;
        quantize(to, outer + inner);
        quantize(to + 4, outer - inner);
        quantize(to + 2, slope + turn);
        quantize(to + 6, slope - turn);

        float near = difference3 + difference2;
        float middle = (difference2 + difference1) * COS4;
        float far = difference1 + difference0;
        float low = far * COS2 + near * COS6;
        float high = near * COS2 - far * COS6;
        quantize(to + 1, difference0 + middle + low);
        quantize(to + 7, difference0 + middle - low);
        quantize(to + 5, difference0 - middle + high);
        quantize(to + 3, difference0 - middle - high);
    }

    private void quantize(int at, float value) {
        block[at] = (short) Float.floatToRawIntBits(value * scales[at] + ROUNDER);
    }

    /** Gathers the places of the values first, without a branch, since which ones are zero cannot be predicted. */
    private int appendAc(int start) {
        int values = 0;
        for (int k = 1; k < Block.SIZE; k++) {
            found[values & Block.LAST] = k;
            values += -(block[Block.natural(k) & Block.LAST] & 0xFFFF) >>> 31;
        }
        int count = start;
        int previous = 0;
        for (int i = 0; i < values; i++) {
            int k = found[i];
            int run = k - previous - 1;
            for (; run > CodedRow.LONGEST_RUN; run -= CodedRow.LONGEST_RUN + 1) {
                tokens[count++] = CodedRow.token(CodedRow.LONGEST_RUN, 0);
            }
            tokens[count++] = CodedRow.token(run, block[Block.natural(k)]);
            previous = k;
        }
        tokens[count] = CodedRow.END;
        return count + 1;
    }
}
