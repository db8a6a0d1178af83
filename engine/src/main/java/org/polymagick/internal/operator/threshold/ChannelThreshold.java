package org.polymagick.internal.operator.threshold;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.syntax.Numbers;
import org.polymagick.value.Channels;

/** Makes each sample full if it is above its channel's level, and else empty. */
@Operator(example = "threshold: '50%,30%,90%'")
public record ChannelThreshold(
        @Param("one level, or one for each channel in order")
        Numbers threshold) implements FrameOperator {

    @Override
    public Image apply(Image image) {
        return Cutoffs.byChannel(image, threshold, Channels.DEFAULT, Cutoffs::step);
    }
}
