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

/** Sharpens the detail that is finer than a Gaussian. */
@Operator(option = "-sharpen geometry", example = "'0x1'")
public record Sharpen(
        @Param("radius and sigma, such as 0x1") @Nullable Numbers geometry,

        @Param(value = "pixels that the kernel reaches; 0, the default, is as far as it matters", min = 0) @Nullable
        Double radius,

        @Param(value = "standard deviation in pixels, by default 1", min = 0) @Nullable
        Double sigma,

        @Param(value = "channels to sharpen", orElse = "Default")
        Channels channel)
        implements FrameOperator {

    @Override
    public Image apply(Image image) {
        Gaussian gaussian = EffectGeometry.gaussian(geometry, radius, sigma);
        return ChannelChoice.only(image, channel, chosen -> Sharpening.sharpen(chosen, gaussian));
    }
}
