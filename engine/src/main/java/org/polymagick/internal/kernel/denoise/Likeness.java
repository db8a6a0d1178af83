package org.polymagick.internal.kernel.denoise;

import java.util.Arrays;
import org.polymagick.internal.pixel.Shape;

/**
 * How much a neighbour counts, by how like the pixel it is. Rows hold colours multiplied by alpha, then alpha if there is
 * one, and last the luma. The loops have no branches, so that they vectorise.
 */
@FunctionalInterface
public interface Likeness {
    /** Turns the least margin that matters into a whole weight. */
    float STEEP = 1e12f;

    /** Sets each weight to {@code nearness} times the likeness, which is 1 for equal pixels. */
    void weigh(float[][] pixels, float[][] neighbors, float nearness, float[] weights);

    /** All or nothing: whether the lumas differ by less than a positive threshold. */
    static Likeness lumaWithin(double threshold) {
        float limit = (float) Math.max(threshold, 1 / STEEP);
        return (pixels, neighbors, nearness, weights) ->
                within(pixels[pixels.length - 1], neighbors[pixels.length - 1], limit, nearness, weights);
    }

    /** A Gaussian of the difference in luma. */
    static Likeness lumaGaussian(double sigma) {
        float scale = (float) Math.min(STEEP, 1 / (2 * sigma * sigma * 256));
        return (pixels, neighbors, nearness, weights) -> {
            bellRoot(pixels[pixels.length - 1], neighbors[pixels.length - 1], scale, weights);
            raise(weights, nearness);
        };
    }

    /** All or nothing: whether the colours lie within about 7% of the range, by ImageMagick's weights for the channels. */
    static Likeness closeColor(Shape shape) {
        return (pixels, neighbors, nearness, weights) -> {
            Arrays.fill(weights, 0.069f);
            if (shape.colors() == 1) {
                spend(pixels[0], neighbors[0], 16, -1, weights);
            }
            for (int c = shape.colors() == 1 ? 1 : 0; c < shape.channels(); c++) {
                spend(
                        pixels[c],
                        neighbors[c],
                        c == 0 ? 4 : c == 1 && shape.colors() > 1 ? 7 : 5,
                        c == 0 ? 1 : -1,
                        weights);
            }
            wherePositive(weights, nearness);
        };
    }

    private static void within(float[] a, float[] b, float limit, float nearness, float[] weights) {
        for (int x = 0; x < weights.length; x++) {
            float margin = limit - Math.abs(a[x] - b[x]);
            weights[x] = Math.min(nearness, (margin + Math.abs(margin)) * STEEP);
        }
    }

    /** exp(-z) is within 0.1% of the peak of (1 - z/256)^256. The floor keeps the power clear of slow subnormals. */
    private static void bellRoot(float[] a, float[] b, float scale, float[] roots) {
        for (int x = 0; x < roots.length; x++) {
            float difference = a[x] - b[x];
            roots[x] = Math.max(0.875f, 1 - difference * difference * scale);
        }
    }

    private static void raise(float[] roots, float factor) {
        for (int x = 0; x < roots.length; x++) {
            float second = roots[x] * roots[x];
            float fourth = second * second;
            float eighth = fourth * fourth;
            float power = eighth * eighth;
            power *= power;
            power *= power;
            power *= power;
            roots[x] = power * power * factor;
        }
    }

    /** Takes a squared difference from the margins, with a weight that leans with the mean of the two samples. */
    private static void spend(float[] a, float[] b, float weight, float lean, float[] margins) {
        float half = lean / 2;
        for (int x = 0; x < margins.length; x++) {
            float difference = a[x] - b[x];
            margins[x] -= (weight + half * (a[x] + b[x])) * difference * difference;
        }
    }

    private static void wherePositive(float[] margins, float weight) {
        for (int x = 0; x < margins.length; x++) {
            margins[x] = Math.min(weight, (margins[x] + Math.abs(margins[x])) * STEEP);
        }
    }
}
