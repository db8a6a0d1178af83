package org.polymagick.internal.operator.effect;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Raster;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;

/**
 * Makes a summed-area table: each colour becomes the sum of all those above it and to its left, itself included. The sums
 * are floats that are not clamped, and alpha is left alone.
 */
@Operator(option = "-integral")
public record Integral() implements FrameOperator {

    @Override
    public Image apply(Image image) {
        Shape shape = image.shape().withType(SampleType.FLOAT);
        return image.withPixels(Pixels.defer(shape, () -> sums(image.pixels(), shape), image.pixels()));
    }

    private static Pixels sums(Pixels pixels, Shape shape) {
        Raster.Builder table = Raster.builder(shape);
        double[][] above = new double[shape.colors()][shape.width()];
        pixels.forEachRow((y, row) -> {
            for (int c = 0; c < above.length; c++) {
                accumulate(row[c], above[c]);
            }
            table.write(y, row);
        });
        return Pixels.of(table.build());
    }

    private static void accumulate(float[] samples, double[] above) {
        double left = 0;
        for (int x = 0; x < above.length; x++) {
            left += samples[x];
            above[x] += left;
            samples[x] = (float) above[x];
        }
    }
}
