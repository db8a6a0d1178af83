package org.polymagick.internal.operator.effect;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.testing.Pictures;

/** An image's samples with its edges repeated, on which tests work a filter out from its definition. */
final class Grid {
    private final Shape shape;
    private final float[] samples;

    Grid(Image image) {
        shape = image.shape();
        samples = Pictures.samples(image);
    }

    double at(int x, int y, int channel) {
        int column = Math.max(0, Math.min(shape.width() - 1, x));
        int row = Math.max(0, Math.min(shape.height() - 1, y));
        return samples[(row * shape.width() + column) * shape.channels() + channel];
    }

    double luma(int x, int y) {
        return shape.colors() == 1
                ? at(x, y, 0)
                : 0.212656 * at(x, y, 0) + 0.715158 * at(x, y, 1) + 0.072186 * at(x, y, 2);
    }

    /** The samples of a rectangle, in reading order. */
    double[] box(int left, int top, int width, int height, int channel) {
        return IntStream.range(0, width * height)
                .mapToDouble(i -> at(left + i % width, top + i / width, channel))
                .toArray();
    }

    /** The mean of the square around a pixel, by weights that are a function of the offset. */
    double mean(int x, int y, int channel, int reach, DoubleBinaryOperator weight) {
        double sum = 0;
        double total = 0;
        for (int v = -reach; v <= reach; v++) {
            for (int u = -reach; u <= reach; u++) {
                sum += weight.applyAsDouble(u, v) * at(x + u, y + v, channel);
                total += weight.applyAsDouble(u, v);
            }
        }
        return sum / total;
    }

    static double bell(double u, double v, double sigma) {
        return Math.exp(-(u * u + v * v) / (2 * sigma * sigma));
    }

    static void assertFollows(Pictures.Formula expected, Image actual, double tolerance) {
        assertArrayEquals(
                Pictures.samples(Pictures.of(actual.shape(), expected)), Pictures.samples(actual), (float) tolerance);
    }
}
