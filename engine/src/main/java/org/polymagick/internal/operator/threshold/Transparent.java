package org.polymagick.internal.operator.threshold;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.paint.Coat;
import org.polymagick.internal.operator.CanvasOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.value.Color;
import org.polymagick.value.Level;

/** Makes one colour transparent, wherever it occurs. */
@Operator(
        option = {"-transparent color", "+transparent color invert=true", "-transparency color"},
        example = "color: 'white', fuzz: '5%'")
public record Transparent(
        @Param("colour to make transparent") Color color,

        @Param(value = "alpha that it gets, where 0 is transparent", orElse = "0")
        Level opacity,

        @Param("how far a colour may be off; by default the image's own setting") @Nullable
        Level fuzz,

        @Param(value = "change all other colours instead", orElse = "false")
        boolean invert)
        implements CanvasOperator {

    @Override
    public Image apply(Image image) {
        return Coat.ofAlpha(Matching.ableToTell(image, color), opacity).over(color, fuzz, invert);
    }
}
