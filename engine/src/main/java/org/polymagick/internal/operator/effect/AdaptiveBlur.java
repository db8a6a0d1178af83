package org.polymagick.internal.operator.effect;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.ChannelChoice;
import org.polymagick.internal.kernel.convolve.Gaussian;
import org.polymagick.internal.kernel.convolve.VaryingGaussian;
import org.polymagick.internal.kernel.relief.Edges;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.syntax.Numbers;
import org.polymagick.value.Channels;

/** Blurs flat areas more than edges. */
@Operator(option = "-adaptive-blur geometry", example = "'0x2'")
public record AdaptiveBlur(
        @Param("radius and sigma, such as 0x2") @Nullable Numbers geometry,

        @Param(value = "pixels that the blur reaches; 0, the default, is as far as it matters", min = 0) @Nullable
        Double radius,

        @Param(value = "standard deviation in pixels, by default 1", min = 0) @Nullable
        Double sigma,

        @Param(value = "channels to blur", orElse = "Default")
        Channels channel)
        implements FrameOperator {

    @Override
    public Image apply(Image image) {
        Gaussian gaussian = EffectGeometry.gaussian(geometry, radius, sigma);
        return ChannelChoice.only(
                image, channel, chosen -> VaryingGaussian.blur(chosen, Edges.nearness(chosen, gaussian), gaussian));
    }
}
