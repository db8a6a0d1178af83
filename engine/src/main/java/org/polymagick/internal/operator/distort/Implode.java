package org.polymagick.internal.operator.distort;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.operator.CanvasOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.value.Interpolation;

/** Pulls the picture in towards its centre or, by a negative amount, pushes it out. */
@Operator(option = "-implode amount", example = "amount: 0.5")
public record Implode(
        @Param(value = "strength, usually from -1 to 1", orElse = "0.5")
        double amount,

        @Param("how a colour between pixels is found; by default the image's own setting") @Nullable
        Interpolation interpolate)
        implements CanvasOperator {

    @Override
    public Image apply(Image image) {
        return Vortex.apply(image, r -> r * Math.pow(Math.sin(Math.PI / 2 * r), -amount), r -> 0, interpolate);
    }
}
