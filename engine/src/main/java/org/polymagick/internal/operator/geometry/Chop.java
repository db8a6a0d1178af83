package org.polymagick.internal.operator.geometry;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.kernel.resize.Resizing;
import org.polymagick.internal.operator.CanvasOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.syntax.Strips;
import org.polymagick.value.Geometry;
import org.polymagick.value.Gravity;
import org.polymagick.value.Region;

/** Takes out a run of whole columns and a run of whole rows, and closes the gaps. */
@Operator(option = "-chop geometry", example = "geometry: '0x20', gravity: 'South'")
public record Chop(
        @Param("columns and rows to take out and where they start, such as 10x0+30+0") @Nullable
        Geometry geometry,

        @Param(value = "number of columns", min = 0) @Nullable
        Integer width,

        @Param(value = "number of rows", min = 0) @Nullable Integer height,
        @Param("offset of the columns") @Nullable Integer x,
        @Param("offset of the rows") @Nullable Integer y,

        @Param("side or corner that the offsets count from") @Nullable
        Gravity gravity)
        implements CanvasOperator {

    @Override
    public Image apply(Image image) {
        Region strips = Strips.of(
                Given.geometry(geometry, width, height, x, y), image.size(), image.get(Keys.GRAVITY, gravity));
        Region inside = strips.intersect(image.bounds());
        if (inside.width() == image.width() || inside.height() == image.height()) {
            Fault.OPTION.warn(strips + " would take out all of the " + image.size() + " image");
            return image;
        }
        if ((strips.width() > 0 && inside.width() == 0) || (strips.height() > 0 && inside.height() == 0)) {
            Fault.OPTION.warn("geometry does not contain image: " + strips + " misses the " + image.size() + " image");
            return image;
        }
        Region cut = inside.at(Math.min(inside.x(), image.width()), Math.min(inside.y(), image.height()));
        return Resizing.moved(image, Seams.closed(image.pixels(), cut));
    }
}
