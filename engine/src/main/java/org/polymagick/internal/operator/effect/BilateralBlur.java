package org.polymagick.internal.operator.effect;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.ChannelChoice;
import org.polymagick.internal.kernel.denoise.Likeness;
import org.polymagick.internal.kernel.denoise.RangeFilter;
import org.polymagick.internal.kernel.window.Neighborhood;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.syntax.Numbers;
import org.polymagick.value.Channels;
import org.polymagick.value.Size;

/** Blurs with weights that fall both with distance and with the difference in brightness, which keeps edges. */
@Operator(option = "-bilateral-blur geometry", example = "'9x9+20+3'")
public record BilateralBlur(
        @Param("width, height and the two sigmas, such as 9x9+20+3") @Nullable
        Numbers geometry,

        @Param(value = "width of the window; by default its height, or 5", min = 0) @Nullable
        Integer width,

        @Param(value = "height of the window; by default its width", min = 0) @Nullable
        Integer height,

        @Param(value = "deviation in brightness, from 0 to 255; by default twice the window's diagonal", min = 0)
        @Nullable
        Double intensitySigma,

        @Param(value = "deviation in pixels; by default half the window's diagonal", min = 0) @Nullable
        Double spatialSigma,

        @Param(value = "channels to blur", orElse = "Default")
        Channels channel)
        implements FrameOperator {

    @Override
    public Image apply(Image image) {
        Numbers numbers = Numbers.plain(geometry, 4, "WIDTHxHEIGHT+INTENSITY-SIGMA+SPATIAL-SIGMA");
        Size size = EffectGeometry.leadingWindow(numbers, width, height);
        double diagonal = Math.hypot(size.width(), size.height());
        double tones = EffectGeometry.notNegative(numbers.get(2, intensitySigma, 2 * diagonal), "intensity-sigma");
        double pixels = EffectGeometry.notNegative(numbers.get(3, spatialSigma, diagonal / 2), "spatial-sigma");
        RangeFilter.Nearness nearness = RangeFilter.Nearness.gaussian(pixels);
        return ChannelChoice.only(
                image,
                channel,
                chosen ->
                        RangeFilter.apply(chosen, Neighborhood.of(size), nearness, Likeness.lumaGaussian(tones / 255)));
    }
}
