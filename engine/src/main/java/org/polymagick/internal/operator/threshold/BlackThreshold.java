package org.polymagick.internal.operator.threshold;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.tone.Curve;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.syntax.Numbers;
import org.polymagick.value.Channels;

/** Empties the samples that are below a level, and leaves the others. */
@Operator(option = "-black-threshold threshold", example = "threshold: '45%'")
public record BlackThreshold(
        @Param(value = "one level, or one for each channel in order", orElse = "50%")
        Numbers threshold,

        @Param(value = "channels to change; by default not alpha", orElse = "Default")
        Channels channel)
        implements FrameOperator {

    @Override
    public Image apply(Image image) {
        return Cutoffs.byChannel(image, threshold, channel, level -> {
            float limit = Cutoffs.below(level);
            return Curve.of(sample -> sample < limit ? 0 : sample);
        });
    }
}
