package org.polymagick.internal.operator.distort;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.operator.CanvasOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.value.Interpolation;

/** Whirls the picture about its centre: most in the middle, and not at all at the edges. */
@Operator(option = "-swirl degrees", example = "degrees: 120")
public record Swirl(
        @Param(value = "turn at the centre, anticlockwise", orElse = "50", min = -1e6, max = 1e6)
        double degrees,

        @Param("how a colour between pixels is found; by default the image's own setting") @Nullable
        Interpolation interpolate)
        implements CanvasOperator {

    @Override
    public Image apply(Image image) {
        return Vortex.apply(image, r -> r, r -> Math.toRadians(degrees) * (1 - r) * (1 - r), interpolate);
    }
}
