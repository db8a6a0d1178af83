package org.polymagick.internal.operator.threshold;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.paint.Coat;
import org.polymagick.internal.operator.CanvasOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.value.Channels;
import org.polymagick.value.Color;
import org.polymagick.value.Level;

/** Replaces one colour with another, wherever it occurs. */
@Operator(
        option = {"-opaque color [fill]", "+opaque color invert=true [fill]"},
        example = "color: 'red', fill: 'black', fuzz: '15%'")
public record Opaque(
        @Param("colour to replace") Color color,

        @Param(value = "colour to put in its place", orElse = "black", aliases = "pen")
        Color fill,

        @Param("how far a colour may be off; by default the image's own setting") @Nullable
        Level fuzz,

        @Param(value = "channels to change; by default all", orElse = "Default")
        Channels channel,

        @Param(value = "replace all other colours instead", orElse = "false")
        boolean invert)
        implements CanvasOperator {

    @Override
    public Image apply(Image image) {
        return Coat.of(Matching.ableToTell(image, color), fill, channel).over(color, fuzz, invert);
    }
}
