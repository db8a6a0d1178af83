package org.polymagick.internal.kernel.resize;

import org.polymagick.internal.pixel.RowReader;

/**
 * Mixes the pixels of each row. Every output starts at a place of its own, so these loops are scalar; they take three or
 * four channels at once, which share each weight and keep the adders busy. Transposing blocks of rows does vectorise,
 * but at heights that suit a band the two transpositions cost about what that saves.
 */
final class HorizontalPass implements RowReader {
    private final RowReader input;
    private final Weights weights;
    private final float[][] source;

    /** A reader for one band. */
    HorizontalPass(RowReader input, Weights weights, int channels) {
        this.input = input;
        this.weights = weights;
        this.source = new float[channels][weights.inputs()];
    }

    @Override
    public void read(int y, float[][] row) {
        input.read(y, source);
        int done = 0;
        if (source.length >= 4) {
            mixFour(row);
            done = 4;
        } else if (source.length == 3) {
            mixThree(row);
            done = 3;
        }
        for (int c = done; c < source.length; c++) {
            mixOne(source[c], row[c]);
        }
    }

    private void mixOne(float[] in, float[] out) {
        for (int x = 0; x < weights.outputs(); x++) {
            float[] run = weights.run(x);
            int first = weights.first(x);
            float sum = 0;
            for (int k = 0; k < run.length; k++) {
                sum += in[first + k] * run[k];
            }
            out[x] = sum;
        }
    }

    private void mixThree(float[][] out) {
        float[] in0 = source[0];
        float[] in1 = source[1];
        float[] in2 = source[2];
        for (int x = 0; x < weights.outputs(); x++) {
            float[] run = weights.run(x);
            int first = weights.first(x);
            float sum0 = 0;
            float sum1 = 0;
            float sum2 = 0;
            for (int k = 0; k < run.length; k++) {
                sum0 += in0[first + k] * run[k];
                sum1 += in1[first + k] * run[k];
                sum2 += in2[first + k] * run[k];
            }
            out[0][x] = sum0;
            out[1][x] = sum1;
            out[2][x] = sum2;
        }
    }

    private void mixFour(float[][] out) {
        float[] in0 = source[0];
        float[] in1 = source[1];
        float[] in2 = source[2];
        float[] in3 = source[3];
        for (int x = 0; x < weights.outputs(); x++) {
            float[] run = weights.run(x);
            int first = weights.first(x);
            float sum0 = 0;
            float sum1 = 0;
            float sum2 = 0;
            float sum3 = 0;
            for (int k = 0; k < run.length; k++) {
                sum0 += in0[first + k] * run[k];
                sum1 += in1[first + k] * run[k];
                sum2 += in2[first + k] * run[k];
                sum3 += in3[first + k] * run[k];
            }
            out[0][x] = sum0;
            out[1][x] = sum1;
            out[2][x] = sum2;
            out[3][x] = sum3;
        }
    }
}
