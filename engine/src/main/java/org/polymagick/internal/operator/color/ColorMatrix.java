package org.polymagick.internal.operator.color;

import java.util.Arrays;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.pixel.Shape;

/**
 * Mixes the channels through a square matrix of up to 6x6. Its rows and columns are red, green, blue, black and alpha,
 * and the sixth column is an offset from 0 to 1. Channels that the image lacks take no part.
 */
@Operator(aliases = "Recolor", example = "matrix: [0, 0, 1, 0, 1, 0, 1, 0, 0]")
public record ColorMatrix(
        @Param(value = "1, 4, 9, 16, 25 or 36 numbers, row after row", fromFile = true)
        double[] matrix) implements FrameOperator {
    private static final int ALPHA = 4;
    private static final int OFFSET = 5;

    @Override
    public Image apply(Image image) {
        int order = (int) Math.round(Math.sqrt(matrix.length));
        if (order * order != matrix.length || order < 1 || order > OFFSET + 1) {
            throw new IllegalArgumentException(
                    "the matrix has " + matrix.length + " numbers; give 1, 4, 9, 16, 25 or 36");
        }
        Image source = Layouts.inColor(image);
        Shape shape = source.shape().computed();
        float[][] weights = new float[shape.channels()][shape.channels() + 1];
        for (int to = 0; to < shape.channels(); to++) {
            for (int from = 0; from <= shape.channels(); from++) {
                int i = place(to, shape);
                int j = place(from, shape);
                weights[to][from] = i < order && j < order ? (float) matrix[i * order + j] : i == j ? 1 : 0;
            }
        }
        return source.withPixels(source.pixels().map(shape, in -> {
            float[][] before = shape.newRow();
            return (y, row) -> {
                in.read(y, before);
                for (int c = 0; c < weights.length; c++) {
                    mix(before, weights[c], row[c]);
                }
            };
        }));
    }

    private static int place(int channel, Shape shape) {
        return channel < shape.colors() ? channel : channel < shape.channels() ? ALPHA : OFFSET;
    }

    private static void mix(float[][] channels, float[] weights, float[] sums) {
        Arrays.fill(sums, 0, channels[0].length, weights[channels.length]);
        for (int c = 0; c < channels.length; c++) {
            if (weights[c] != 0) {
                Linear.add(channels[c], weights[c], sums);
            }
        }
    }
}
