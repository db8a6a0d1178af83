package org.polymagick.internal.codec.jpeg;

import org.polymagick.internal.simd.Pairs;
import org.polymagick.internal.simd.Sums;

/** Gathers the samples of one component for a strip, each the mean of the pixels that it covers. */
final class Downsampler {
    private final int across;
    private final int down;
    private final int width;
    private final float[][] samples;
    private final float[] sum;
    private final float[] line;

    Downsampler(Frame frame, int index) {
        Frame.Component component = frame.component(index);
        across = frame.mostAcross() / component.across();
        down = frame.mostDown() / component.down();
        width = frame.blocksAcross(index) * Block.SIDE;
        samples = new float[component.down() * Block.SIDE][width];
        sum = new float[width * across];
        line = new float[down > 1 ? sum.length : 0];
    }

    float[][] samples() {
        return samples;
    }

    /** Adds row {@code y} of the strip, as component {@code c} of the model. The row fills whole MCUs. */
    void add(int y, float[][] row, ColorModel model, int c) {
        float[] out = samples[y / down];
        if (across == 1 && down == 1) {
            model.toComponent(row, c, out, width);
            return;
        }
        if (y % down == 0) {
            model.toComponent(row, c, sum, sum.length);
        } else {
            model.toComponent(row, c, line, sum.length);
            Sums.LOOPS.get().mix2(sum, 1, line, 1, 0, sum, 0, sum.length);
        }
        if (y % down == down - 1) {
            average(out);
        }
    }

    private void average(float[] out) {
        float share = 1f / (across * down);
        if (across == 2) {
            Pairs.LOOPS.get().halve(sum, share, out, 0, width);
            return;
        }
        for (int x = 0; x < width; x++) {
            float total = 0;
            for (int i = 0; i < across; i++) {
                total += sum[x * across + i];
            }
            out[x] = total * share;
        }
    }
}
