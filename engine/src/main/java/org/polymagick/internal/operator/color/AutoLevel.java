package org.polymagick.internal.operator.color;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.histogram.Stretching;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.value.Channels;

/** Stretches the levels so that the least sample is black and the greatest is white. */
@Operator(option = "-auto-level")
public record AutoLevel(
        @Param(value = "channels to stretch, each by itself; by default the colours together", orElse = "Default")
        Channels channel)
        implements FrameOperator {

    @Override
    public Image apply(Image image) {
        return Stretching.bySamples(image, channel, counts -> Stretching.between(counts.least(), counts.greatest()));
    }
}
