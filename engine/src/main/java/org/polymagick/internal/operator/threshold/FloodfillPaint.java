package org.polymagick.internal.operator.threshold;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.paint.Coat;
import org.polymagick.internal.operator.CanvasOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.value.Channels;
import org.polymagick.value.Color;
import org.polymagick.value.Geometry;
import org.polymagick.value.Level;

/** Paints the area of like colour around a pixel. */
@Operator(
        option = {"-floodfill geometry bordercolor [fill]", "+floodfill geometry bordercolor invert=true [fill]"},
        example = "x: 20, y: 15, fill: 'yellow', fuzz: '15%'")
public record FloodfillPaint(
        @Param("pixel to start from, such as +20+15") @Nullable
        Geometry geometry,

        @Param("its column") @Nullable Integer x,
        @Param("its row") @Nullable Integer y,
        @Param(value = "colour to paint", orElse = "black") Color fill,

        @Param("colour to flood through, in place of that pixel's") @Nullable
        Color bordercolor,

        @Param("how far a colour may be off; by default the image's own setting") @Nullable
        Level fuzz,

        @Param(value = "channels to change; by default all", orElse = "Default")
        Channels channel,

        @Param(value = "flood through all other colours, so that bordercolor stops it", orElse = "false")
        boolean invert)
        implements CanvasOperator {

    @Override
    public Image apply(Image image) {
        Coat coat = Coat.of(Matching.ableToTell(image, bordercolor), fill, channel);
        return Matching.flooded(coat, Matching.seed(image, geometry, x, y), bordercolor, fuzz, invert);
    }
}
