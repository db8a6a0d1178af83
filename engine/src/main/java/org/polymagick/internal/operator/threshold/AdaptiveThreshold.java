package org.polymagick.internal.operator.threshold;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.sample.Surround;
import org.polymagick.internal.operator.CanvasOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.syntax.Numbers;
import org.polymagick.value.Level;
import org.polymagick.value.Size;

/**
 * Makes each sample full if it is above the mean of its surroundings plus a bias, and else empty. It evens out uneven
 * lighting, as on a photographed page. Alpha stays.
 */
@Operator(option = "-lat geometry", example = "geometry: '25x25-5%'")
public record AdaptiveThreshold(
        @Param("width, height and bias, such as 25x25-5%") @Nullable
        Numbers geometry,

        @Param("width of the surroundings; 3 by default") @Nullable
        Integer width,

        @Param("their height; by default their width") @Nullable
        Integer height,

        @Param(value = "level added to the mean, such as -5%", aliases = "offset") @Nullable
        Level bias)
        implements CanvasOperator {

    @Override
    public Image apply(Image image) {
        Numbers numbers = Numbers.given(geometry, 3, "width x height + bias");
        double across = numbers.get(0, width, 3);
        int columns = side(across);
        int rows = side(numbers.get(1, height, across));
        Level lift = bias != null ? bias : numbers.level(2, new Level(0));
        Pixels padded = Surround.of(image).padded(columns / 2, rows / 2, (columns - 1) / 2, (rows - 1) / 2);
        Shape shape = image.hasAlpha() ? image.shape() : image.shape().withType(SampleType.BYTE);
        return image.withPixels(Pixels.of(new LocalMeanCut(padded, shape, new Size(columns, rows), lift)));
    }

    private static int side(double length) {
        Job.current().limits().checkKernel(length);
        if (length < 1 || length > LocalMeanCut.LONGEST_SIDE) {
            throw new IllegalArgumentException("the width and the height run from 1 to " + LocalMeanCut.LONGEST_SIDE);
        }
        return (int) length;
    }
}
