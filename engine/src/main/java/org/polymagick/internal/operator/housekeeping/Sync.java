package org.polymagick.internal.operator.housekeeping;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;

/** Computes the pixels now, so that damage inside compressed data is reported here and not by a later call. */
@Operator
public record Sync() implements FrameOperator {
    @Override
    public Image apply(Image image) {
        image.pixels().measureRows((y, row) -> y, y -> {});
        return image;
    }
}
