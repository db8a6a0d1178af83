package org.polymagick.internal.operator.effect;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.ChannelChoice;
import org.polymagick.internal.kernel.convolve.Gaussian;
import org.polymagick.internal.kernel.denoise.CalmestQuadrant;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.syntax.Numbers;
import org.polymagick.value.Channels;

/** Gives each pixel the colour of the calmest of the four squares around it, which flattens areas and keeps edges. */
@Operator(option = "-kuwahara geometry", example = "radius: 3")
public record Kuwahara(
        @Param("radius and sigma, such as 3 or 3x1.5") @Nullable
        Numbers geometry,

        @Param(value = "pixels that each square reaches, by default 1", min = 0) @Nullable
        Double radius,

        @Param(value = "deviation of the blur that comes first; by default the radius less 0.5", min = 0) @Nullable
        Double sigma,

        @Param(value = "channels to filter", orElse = "Default")
        Channels channel)
        implements FrameOperator {

    @Override
    public Image apply(Image image) {
        Numbers numbers = Numbers.plain(geometry, 2, "RADIUSxSIGMA in pixels");
        double reach = numbers.get(0, radius, 1);
        Gaussian gaussian = new Gaussian(reach, numbers.get(1, sigma, Math.abs(reach - 0.5)));
        return ChannelChoice.only(
                image, channel, chosen -> CalmestQuadrant.apply(gaussian.blur(chosen), (int) reach + 1));
    }
}
