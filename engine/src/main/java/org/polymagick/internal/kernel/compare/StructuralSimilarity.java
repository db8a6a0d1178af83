package org.polymagick.internal.kernel.compare;

import java.util.Arrays;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.convolve.Convolution;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.syntax.Kernel;
import org.polymagick.value.Channels;

/** The mean SSIM of Wang, Bovik, Sheikh and Simoncelli (2004), with their window and constants. Edges repeat. */
final class StructuralSimilarity {
    private static final int RADIUS = 5;
    private static final double SIGMA = 1.5;
    private static final float LUMINANCE_FLOOR = 0.01f * 0.01f;
    private static final float CONTRAST_FLOOR = 0.03f * 0.03f;

    private StructuralSimilarity() {}

    static double of(ImagePair pair, int[] channels) {
        return Arrays.stream(channels).mapToDouble(c -> of(pair, c)).average().orElseThrow();
    }

    private static double of(ImagePair pair, int channel) {
        Shape shape = new Shape(pair.first().width(), pair.first().height(), 4, false, SampleType.FLOAT);
        Pixels terms = pair.mixed(shape, (a, b, row) -> terms(a[channel], b[channel], row));
        double[] total = {0};
        Convolution.apply(Image.of(terms), window(), 0, Channels.DEFAULT)
                .pixels()
                .measureRows((y, means) -> sum(means), sum -> total[0] += sum);
        return total[0] / shape.width() / shape.height();
    }

    private static Kernel window() {
        int side = 2 * RADIUS + 1;
        double[] weights = new double[side * side];
        Arrays.setAll(weights, i -> {
            int dx = i % side - RADIUS;
            int dy = i / side - RADIUS;
            return Math.exp(-(dx * dx + dy * dy) / (2 * SIGMA * SIGMA));
        });
        double sum = Arrays.stream(weights).sum();
        return Kernel.square(Arrays.stream(weights).map(weight -> weight / sum).toArray());
    }

    /** The sum and the difference, and their squares. Going by these makes equal pictures score exactly 1. */
    private static void terms(float[] a, float[] b, float[][] row) {
        combine(a, b, 1, row[0], row[1]);
        combine(a, b, -1, row[2], row[3]);
    }

    private static void combine(float[] a, float[] b, float sign, float[] plain, float[] squared) {
        for (int x = 0; x < a.length; x++) {
            float value = a[x] + sign * b[x];
            plain[x] = value;
            squared[x] = value * value;
        }
    }

    /** With s = a + b and d = a - b, 2ab is (ss - dd) / 2 and aa + bb is (ss + dd) / 2, for means and variances alike. */
    private static double sum(float[][] means) {
        double total = 0;
        for (int x = 0; x < means[0].length; x++) {
            float sum = means[0][x] * means[0][x];
            float difference = means[2][x] * means[2][x];
            float sumVariance = means[1][x] - sum + 2 * CONTRAST_FLOOR;
            float differenceVariance = means[3][x] - difference;
            total += (sum - difference + 2 * LUMINANCE_FLOOR)
                    * (sumVariance - differenceVariance)
                    / ((sum + difference + 2 * LUMINANCE_FLOOR) * (sumVariance + differenceVariance));
        }
        return total;
    }
}
