package org.polymagick.internal.operator.geometry;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.operator.CanvasOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.value.Color;
import org.polymagick.value.Compose;
import org.polymagick.value.Geometry;
import org.polymagick.value.Size;

/** Surrounds the picture with a plain border. Its colour also shows through transparent pixels, unless compose is Copy. */
@Operator(option = "-border geometry", example = "geometry: '5x5', fill: 'red'")
public record Border(
        @Param("thickness, such as 5, 5x3 or 2%") @Nullable Geometry geometry,

        @Param(value = "thickness at the sides", min = 0) @Nullable
        Integer width,

        @Param(value = "thickness at the top and the bottom", min = 0) @Nullable
        Integer height,

        @Param(
                value = "colour of the border",
                aliases = {"bordercolor", "color"})
        @Nullable
        Color fill,

        @Param("how the picture is laid on that colour") @Nullable
        Compose compose)
        implements CanvasOperator {

    @Override
    public Image apply(Image image) {
        Size margins = Given.margins(image, geometry, width, height);
        Image backdrop = Paint.filled(image, Backdrop.around(image, margins), image.get(Keys.BORDER_COLOR, fill));
        return Backdrop.mount(image, backdrop, margins, compose);
    }
}
