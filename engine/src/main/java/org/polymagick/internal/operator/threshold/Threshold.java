package org.polymagick.internal.operator.threshold;

import java.util.stream.IntStream;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.syntax.Numbers;
import org.polymagick.value.Channels;
import org.polymagick.value.Level;

/**
 * Makes each pixel white if its intensity is above a level, and else black. If channels are named, or there is a level
 * for each, they are judged one by one.
 */
@Operator(
        option = {"-threshold threshold", "+threshold"},
        example = "threshold: '45%'")
public record Threshold(
        @Param(value = "level, such as 45%", orElse = "50%") Numbers threshold,

        @Param(value = "channels to judge one by one", orElse = "Default")
        Channels channel)
        implements FrameOperator {

    @Override
    public Image apply(Image image) {
        boolean single = threshold.has(0) && IntStream.rangeClosed(1, 4).noneMatch(threshold::has);
        return single && channel.isDefault()
                ? Shades.ofIntensity(image, Cutoffs.step(threshold.level(0, new Level(0))), SampleType.BYTE)
                : Cutoffs.byChannel(image, threshold, channel, Cutoffs::step);
    }
}
