package org.polymagick.internal.operator.effect;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.ChannelChoice;
import org.polymagick.internal.kernel.convolve.Gaussian;
import org.polymagick.internal.kernel.denoise.Likeness;
import org.polymagick.internal.kernel.denoise.RangeFilter;
import org.polymagick.internal.kernel.window.Neighborhood;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.syntax.Numbers;
import org.polymagick.value.Channels;
import org.polymagick.value.Level;

/** Blurs each pixel with only those neighbours whose brightness is near its own, which keeps edges. */
@Operator(option = "-selective-blur geometry", example = "'0x2+10%'")
public record SelectiveBlur(
        @Param("radius, sigma and threshold, such as 0x2+10%") @Nullable
        Numbers geometry,

        @Param(value = "pixels that the blur reaches; 0, the default, is as far as it matters", min = 0) @Nullable
        Double radius,

        @Param(value = "standard deviation in pixels, by default 1", min = 0) @Nullable
        Double sigma,

        @Param("difference in brightness from which a neighbour is left out; by default 0, which leaves out all")
        @Nullable
        Level threshold,

        @Param(value = "channels to blur", orElse = "Default")
        Channels channel)
        implements FrameOperator {

    @Override
    public Image apply(Image image) {
        Numbers numbers = Numbers.given(geometry, 3, "RADIUSxSIGMA+THRESHOLD");
        Gaussian gaussian = Gaussian.of(numbers, radius, sigma);
        Level level = threshold != null ? threshold : numbers.level(2, new Level(0));
        if (EffectGeometry.notNegative(level.unit(), "threshold") == 0) {
            return image;
        }
        Neighborhood box =
                Neighborhood.around(Math.min(gaussian.lineReach(), new Gaussian(0, gaussian.sigma()).reach()));
        RangeFilter.Nearness nearness = RangeFilter.Nearness.gaussian(gaussian.sigma());
        return ChannelChoice.only(
                image, channel, chosen -> RangeFilter.apply(chosen, box, nearness, Likeness.lumaWithin(level.unit())));
    }
}
