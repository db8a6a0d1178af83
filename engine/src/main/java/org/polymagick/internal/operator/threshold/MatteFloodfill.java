package org.polymagick.internal.operator.threshold;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.paint.Coat;
import org.polymagick.internal.operator.CanvasOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.value.Color;
import org.polymagick.value.Geometry;
import org.polymagick.value.Level;

/** Makes transparent the area of like colour around a pixel, or all that lies within a border. */
@Operator(example = "x: 0, y: 0, fuzz: '10%'")
public record MatteFloodfill(
        @Param("pixel to start from, such as +20+15") @Nullable
        Geometry geometry,

        @Param("its column") @Nullable Integer x,
        @Param("its row") @Nullable Integer y,

        @Param(value = "alpha that the area gets, where 0 is transparent", orElse = "0", aliases = "matte")
        Level opacity,

        @Param("colour that stops the flood") @Nullable Color bordercolor,

        @Param("how far a colour may be off; by default the image's own setting") @Nullable
        Level fuzz,

        @Param("flood through the colours that do not match; true by default with a bordercolor") @Nullable
        Boolean invert)
        implements CanvasOperator {

    @Override
    public Image apply(Image image) {
        Coat coat = Coat.ofAlpha(Matching.ableToTell(image, bordercolor), opacity);
        boolean unlike = invert != null ? invert : bordercolor != null;
        return Matching.flooded(coat, Matching.seed(image, geometry, x, y), bordercolor, fuzz, unlike);
    }
}
