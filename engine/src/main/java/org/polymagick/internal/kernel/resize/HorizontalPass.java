package org.polymagick.internal.kernel.resize;

import java.util.Arrays;
import org.polymagick.internal.pixel.RowReader;

/**
 * Mixes the pixels of each row. Every output starts at a place of its own, which the JIT cannot vectorise, and an inner
 * loop over a dozen taps spends more time starting than running. So each sweep along the row adds four unrolled taps to
 * every output, for three channels at once where there are that many, since they share the loads of the weights.
 */
final class HorizontalPass {
    private static final int TAPS = 4;

    private final int inputs;
    private final int[] first;

    /** For each sweep, the four weights of each output in turn. */
    private final float[][] sweeps;

    HorizontalPass(Weights weights) {
        this.inputs = weights.inputs();
        this.first = new int[weights.outputs()];
        this.sweeps = new float[(weights.longest() + TAPS - 1) / TAPS][first.length * TAPS];
        Arrays.setAll(first, weights::first);
        for (int x = 0; x < first.length; x++) {
            for (int k = 0; k < weights.longest(); k++) {
                sweeps[k / TAPS][x * TAPS + k % TAPS] = weights.weight(x, k);
            }
        }
    }

    /** A reader for one band. */
    RowReader reader(RowReader input, int channels) {
        // Runs are padded with taps of no weight, which may reach past the row.
        float[][] source = new float[channels][inputs + sweeps.length * TAPS];
        return (y, row) -> {
            input.read(y, source);
            for (int c = 0; c < channels; c++) {
                Arrays.fill(row[c], 0, first.length, 0);
            }
            int together = channels >= 3 ? 3 : 0;
            for (int sweep = 0; sweep < sweeps.length; sweep++) {
                if (together > 0) {
                    sweepThree(source, sweep, row);
                }
                for (int c = together; c < channels; c++) {
                    sweepOne(source[c], sweep, row[c]);
                }
            }
        };
    }

    private void sweepOne(float[] in, int sweep, float[] out) {
        float[] weights = sweeps[sweep];
        for (int x = 0; x < first.length; x++) {
            int w = x * TAPS;
            out[x] += dot(in, first[x] + sweep * TAPS, weights[w], weights[w + 1], weights[w + 2], weights[w + 3]);
        }
    }

    private void sweepThree(float[][] in, int sweep, float[][] out) {
        float[] weights = sweeps[sweep];
        float[] in0 = in[0];
        float[] in1 = in[1];
        float[] in2 = in[2];
        float[] out0 = out[0];
        float[] out1 = out[1];
        float[] out2 = out[2];
        for (int x = 0; x < first.length; x++) {
            int at = first[x] + sweep * TAPS;
            float w0 = weights[x * TAPS];
            float w1 = weights[x * TAPS + 1];
            float w2 = weights[x * TAPS + 2];
            float w3 = weights[x * TAPS + 3];
            out0[x] += dot(in0, at, w0, w1, w2, w3);
            out1[x] += dot(in1, at, w0, w1, w2, w3);
            out2[x] += dot(in2, at, w0, w1, w2, w3);
        }
    }

    private static float dot(float[] in, int at, float w0, float w1, float w2, float w3) {
        return (in[at] * w0 + in[at + 3] * w3) + (in[at + 1] * w1 + in[at + 2] * w2);
    }
}
