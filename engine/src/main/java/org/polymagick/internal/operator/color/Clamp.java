package org.polymagick.internal.operator.color;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.tone.Tone;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.value.Channels;

/** Holds the samples of a floating-point image to the range from black to white. Other images are within it already. */
@Operator(option = "-clamp")
public record Clamp(
        @Param(value = "channels to clamp, by default all", orElse = "Default")
        Channels channel) implements FrameOperator {

    @Override
    public Image apply(Image image) {
        if (image.shape().type() != SampleType.FLOAT) {
            return image;
        }
        return Tone.apply(image, channel.isDefault() ? Channels.ALL : channel, (samples, count) -> {
            for (int i = 0; i < count; i++) {
                samples[i] = Samples.clamp(samples[i]);
            }
        });
    }
}
