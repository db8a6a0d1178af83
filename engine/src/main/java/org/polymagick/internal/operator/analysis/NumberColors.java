package org.polymagick.internal.operator.analysis;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.statistics.ColorCensus;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;

/** Counts each frame's colours now, so that {@code Get('colors')} answers at once. */
@Operator
public record NumberColors() implements FrameOperator {
    @Override
    public Image apply(Image image) {
        ColorCensus.count(image.pixels());
        return image;
    }
}
