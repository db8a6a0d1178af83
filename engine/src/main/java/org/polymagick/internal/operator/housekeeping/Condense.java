package org.polymagick.internal.operator.housekeeping;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.pixel.Pixels;

/** Computes and stores the pixels now, and lets go of the files and the other images that they were made from. */
@Operator
public record Condense() implements FrameOperator {
    @Override
    public Image apply(Image image) {
        return image.withMovedPixels(Pixels.of(image.pixels().raster()));
    }
}
