package org.polymagick.internal.operator.analysis;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.Profiles;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.convolve.Gaussian;
import org.polymagick.internal.operator.CanvasOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.syntax.Numbers;
import org.polymagick.internal.text.Decimals;
import org.polymagick.value.Colorspace;

/** Draws the picture's edges as white lines, one pixel wide, on black. What is transparent shows the background. */
@Operator(option = "-canny geometry", example = "'0x1+10%+30%'")
public record CannyEdge(
        @Param("RADIUSxSIGMA+LOWER%+UPPER%") @Nullable Numbers geometry,

        @Param("reach of the blur that comes first, or 0 to suit sigma") @Nullable
        Double radius,

        @Param("standard deviation of that blur; by default 1") @Nullable
        Double sigma,

        @Param("share of the strongest gradient at which an edge goes on, such as 0.1 or 10%") @Nullable
        Numbers lowerPercent,

        @Param("share of the strongest gradient at which an edge starts, such as 0.3 or 30%") @Nullable
        Numbers upperPercent)
        implements CanvasOperator {

    @Override
    public Image apply(Image image) {
        Numbers numbers = Numbers.given(geometry, 4, "RADIUSxSIGMA+LOWER%+UPPER%");
        double lower = share(lowerPercent, numbers, 2, 0.1);
        double upper = share(upperPercent, numbers, 3, 0.3);
        Image visible = Layouts.flattened(image.withProfile(Profiles.ICC, null), image.get(Keys.BACKGROUND));
        Image gray = Layouts.inSpace(visible, Colorspace.GRAY);
        Pixels smooth = Gaussian.of(numbers, radius, sigma).blur(gray).pixels();
        Pixels ridges = Pixels.of(new GradientRidges(smooth));
        Shape shape = smooth.shape().withType(SampleType.BYTE);
        return gray.withPixels(Pixels.defer(shape, () -> Hysteresis.trace(ridges, lower, upper), ridges));
    }

    /** A value above 1 can only be a percentage, with or without its sign. */
    private static double share(@Nullable Numbers single, Numbers geometry, int place, double otherwise) {
        if (single == null && !geometry.has(place)) {
            return otherwise;
        }
        double value = single == null
                ? geometry.get(place, 0)
                : single.atMost(1, "one share").get(0, 0);
        if (value < 0 || value > 100) {
            throw new IllegalArgumentException("a threshold must lie from 0% to 100%, not " + Decimals.brief(value));
        }
        return value > 1 || (single == null ? geometry : single).hasPercent() ? value / 100 : value;
    }
}
