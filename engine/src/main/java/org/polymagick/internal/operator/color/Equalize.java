package org.polymagick.internal.operator.color;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.histogram.Stretching;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.value.Channels;

/** Spreads the levels so that each is about as common as any other. */
@Operator(option = "-equalize")
public record Equalize(
        @Param(value = "channels to spread, each by itself; by default the colours together", orElse = "Default")
        Channels channel)
        implements FrameOperator {

    @Override
    public Image apply(Image image) {
        return Stretching.equalized(image, channel);
    }
}
