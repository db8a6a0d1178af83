package org.polymagick.internal.operator.geometry;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.relief.Moulding;
import org.polymagick.internal.operator.CanvasOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.syntax.Strips;
import org.polymagick.value.Color;
import org.polymagick.value.Compose;
import org.polymagick.value.Geometry;
import org.polymagick.value.Gravity;
import org.polymagick.value.Region;
import org.polymagick.value.Size;

/**
 * Surrounds the picture with a frame that has a raised outer and a sunken inner bevel, lit from the top left. The border
 * colour shows through transparent pixels, unless compose is Copy.
 */
@Operator(option = "-frame geometry", example = "geometry: '15x15+3+3', fill: 'tan'")
public record Frame(
        @Param("thickness, then the outer and the inner bevel, such as 15x15+3+3") @Nullable
        Geometry geometry,

        @Param(value = "thickness at the sides", min = 0) @Nullable
        Integer width,

        @Param(value = "thickness at the top and the bottom", min = 0) @Nullable
        Integer height,

        @Param(value = "thickness of the inner bevel", min = 0) @Nullable
        Integer inner,

        @Param(value = "thickness of the outer bevel", min = 0) @Nullable
        Integer outer,

        @Param(value = "colour of the frame; the matte colour by default", aliases = "color") @Nullable
        Color fill,

        @Param("how the picture is laid on the border colour") @Nullable
        Compose compose)
        implements CanvasOperator {

    @Override
    public Image apply(Image image) {
        Size margins = Given.margins(image, geometry == null ? null : geometry.with(null, null, 0, 0), width, height);
        Region bevels = Strips.of(Given.geometry(geometry, null, null, outer, inner), image.size(), Gravity.NORTH_WEST);
        Moulding moulding = new Moulding(margins, bevels.x(), bevels.y(), 0);
        Color color = image.get(Keys.MATTE_COLOR, fill);
        Image layout = Layouts.ableToHold(image, color);
        if (image.hasAlpha()) {
            layout = Layouts.ableToHold(layout, image.get(Keys.BORDER_COLOR));
        }
        Image backdrop = layout.withPixels(moulding.around(layout, color));
        return Backdrop.mount(image, backdrop, margins, compose);
    }
}
