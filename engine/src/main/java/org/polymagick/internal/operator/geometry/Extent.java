package org.polymagick.internal.operator.geometry;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.kernel.compose.Compositor;
import org.polymagick.internal.kernel.resize.Resizing;
import org.polymagick.internal.operator.CanvasOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.value.Color;
import org.polymagick.value.Geometry;
import org.polymagick.value.Gravity;
import org.polymagick.value.Level;
import org.polymagick.value.Region;

/** Cuts or extends the picture to a size without scaling it, by composing it on the background colour. */
@Operator(option = "-extent geometry", example = "geometry: '400x400', gravity: 'Center', background: 'white'")
public record Extent(
        @Param("new size, and the offset of its corner in the picture") @Nullable
        Geometry geometry,

        @Param(value = "new width", min = 0) @Nullable Integer width,
        @Param(value = "new height", min = 0) @Nullable Integer height,
        @Param("offset across") @Nullable Integer x,
        @Param("offset down") @Nullable Integer y,

        @Param("the fuzz attribute to leave on the result") @Nullable
        Level fuzz,

        @Param("colour behind and around the picture") @Nullable
        Color background,

        @Param("side or corner that the picture keeps to") @Nullable
        Gravity gravity)
        implements CanvasOperator {

    @Override
    public Image apply(Image image) {
        Region view =
                Given.geometry(geometry, width, height, x, y).region(image.size(), image.get(Keys.GRAVITY, gravity));
        Color color = image.get(Keys.BACKGROUND, background);
        Image layout = Layouts.ableToHold(image.overridden(Keys.FUZZ, fuzz), color);
        Image backdrop = Resizing.computed(layout, Paint.solid(layout, view.size(), color));
        return Compositor.place(backdrop, image, -view.x(), -view.y(), image.get(Compositor.COMPOSE));
    }
}
