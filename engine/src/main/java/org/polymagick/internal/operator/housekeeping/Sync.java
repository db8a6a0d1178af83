package org.polymagick.internal.operator.housekeeping;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.pixel.Pixels;

/** Computes the pixels now, so that damage inside compressed data is reported here and not by a later call. */
@Operator
public record Sync() implements FrameOperator {
    @Override
    public Image apply(Image image) {
        Pixels pixels = image.pixels();
        pixels.scan(
                1,
                () -> {
                    float[][] row = pixels.shape().newRow();
                    return (rows, y, end) -> {
                        rows.read(y, row);
                        return y;
                    };
                },
                y -> true);
        return image;
    }
}
