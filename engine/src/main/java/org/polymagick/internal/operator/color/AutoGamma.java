package org.polymagick.internal.operator.color;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.histogram.Stretching;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.value.Channels;

/** Applies the gamma that takes the mean level to mid-grey. */
@Operator(option = "-auto-gamma")
public record AutoGamma(
        @Param(value = "channels to correct, each by itself; by default the colours together", orElse = "Default")
        Channels channel)
        implements FrameOperator {

    @Override
    public Image apply(Image image) {
        return Stretching.bySamples(image, channel, counts -> {
            double mean = counts.mean();
            return new LevelRange(0, 1, mean > 0 && mean < 1 ? Math.log(mean) / Math.log(0.5) : 1).stretch();
        });
    }
}
