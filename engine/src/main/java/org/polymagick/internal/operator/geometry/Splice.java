package org.polymagick.internal.operator.geometry;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.kernel.resize.Resizing;
import org.polymagick.internal.operator.CanvasOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.syntax.Strips;
import org.polymagick.value.Color;
import org.polymagick.value.Geometry;
import org.polymagick.value.Gravity;
import org.polymagick.value.Level;
import org.polymagick.value.Region;

/** Puts in a run of whole columns and a run of whole rows, in the background colour. */
@Operator(option = "-splice geometry", example = "geometry: '0x20', gravity: 'South', background: 'gold'")
public record Splice(
        @Param("columns and rows to put in and where they start, such as 10x0+30+0") @Nullable
        Geometry geometry,

        @Param(value = "number of columns", min = 0) @Nullable
        Integer width,

        @Param(value = "number of rows", min = 0) @Nullable Integer height,
        @Param("offset of the columns") @Nullable Integer x,
        @Param("offset of the rows") @Nullable Integer y,

        @Param("the fuzz attribute to leave on the result") @Nullable
        Level fuzz,

        @Param("colour of the new pixels") @Nullable Color background,

        @Param("side or corner that the offsets count from") @Nullable
        Gravity gravity)
        implements CanvasOperator {

    @Override
    public Image apply(Image image) {
        Region asked = Strips.of(Given.geometry(geometry, width, height, x, y), image.size(), Gravity.NORTH_WEST);
        Gravity side = image.get(Keys.GRAVITY, gravity);
        // The seam has no width yet, so gravity places a line and not a box.
        Region strips = asked.at(side.left(image.width(), 0, asked.x()), side.top(image.height(), 0, asked.y()));
        if (strips.x() < 0 || strips.x() > image.width() || strips.y() < 0 || strips.y() > image.height()) {
            throw new IllegalArgumentException(
                    "the offset of " + asked + " lies outside the " + image.size() + " image");
        }
        Color color = image.get(Keys.BACKGROUND, background);
        Image source = Layouts.ableToHold(image.overridden(Keys.FUZZ, fuzz), color);
        return Resizing.computed(source, Seams.opened(source.pixels(), strips, Paint.samples(color, source)));
    }
}
