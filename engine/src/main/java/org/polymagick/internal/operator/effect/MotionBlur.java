package org.polymagick.internal.operator.effect;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.ChannelChoice;
import org.polymagick.internal.kernel.convolve.Gaussian;
import org.polymagick.internal.kernel.convolve.Streak;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.syntax.Numbers;
import org.polymagick.value.Channels;

/** Gives everything a fading trail, as if it moved. */
@Operator(option = "-motion-blur geometry", example = "'0x8+30'")
public record MotionBlur(
        @Param("radius, sigma and angle, such as 0x8+30") @Nullable
        Numbers geometry,

        @Param(value = "half the length of the trail; 0, the default, is as far as it matters", min = 0) @Nullable
        Double radius,

        @Param(value = "standard deviation in pixels, by default 1", min = 0) @Nullable
        Double sigma,

        @Param("direction of the motion, in degrees clockwise from the right; by default 0") @Nullable
        Double angle,

        @Param(value = "channels to blur", orElse = "Default")
        Channels channel)
        implements FrameOperator {

    @Override
    public Image apply(Image image) {
        Numbers numbers = Numbers.plain(geometry, 3, "RADIUSxSIGMA+ANGLE");
        Gaussian gaussian = Gaussian.of(numbers, radius, sigma);
        return ChannelChoice.only(image, channel, chosen -> Streak.apply(chosen, gaussian, numbers.get(2, angle, 0)));
    }
}
