package org.polymagick.internal.operator.effect;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.ChannelChoice;
import org.polymagick.internal.kernel.convolve.Gaussian;
import org.polymagick.internal.kernel.convolve.Sharpening;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.syntax.Numbers;
import org.polymagick.value.Channels;

/** Sharpens by adding the difference from a blurred copy, where that difference is great enough. */
@Operator(option = "-unsharp geometry", example = "'0x1+1.5+0.02'")
public record UnsharpMask(
        @Param("radius, sigma, gain and threshold, such as 0x1+1.5+0.02") @Nullable
        Numbers geometry,

        @Param(value = "pixels that the blur reaches; 0, the default, is as far as it matters", min = 0) @Nullable
        Double radius,

        @Param(value = "standard deviation in pixels, by default 1", min = 0) @Nullable
        Double sigma,

        @Param(value = "factor on the difference, by default 1", aliases = "amount") @Nullable
        Double gain,

        @Param(value = "share of the range that twice the difference must reach, by default 0.05", min = 0) @Nullable
        Double threshold,

        @Param(value = "channels to sharpen", orElse = "Default")
        Channels channel)
        implements FrameOperator {

    @Override
    public Image apply(Image image) {
        Numbers numbers = Numbers.given(geometry, 4, "RADIUSxSIGMA+GAIN+THRESHOLD");
        if (numbers.isPercent(0) || numbers.isPercent(1)) {
            throw new IllegalArgumentException(
                    "the radius and sigma of '" + numbers + "' are in pixels, and so cannot have a %");
        }
        Gaussian gaussian = Gaussian.of(numbers, radius, sigma);
        double factor = EffectGeometry.factor(numbers, 2, gain, 1);
        double least = EffectGeometry.notNegative(EffectGeometry.factor(numbers, 3, threshold, 0.05), "threshold") / 2;
        return ChannelChoice.only(
                image, channel, chosen -> Sharpening.unsharp(chosen, gaussian.blur(chosen), factor, least));
    }
}
