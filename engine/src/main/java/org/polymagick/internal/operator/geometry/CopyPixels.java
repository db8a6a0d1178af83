package org.polymagick.internal.operator.geometry;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.compose.Compositor;
import org.polymagick.internal.kernel.crop.Cropping;
import org.polymagick.internal.operator.CanvasOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.value.Compose;
import org.polymagick.value.Geometry;
import org.polymagick.value.Gravity;
import org.polymagick.value.Region;

/** Replaces a rectangle of the picture with one from another, alpha included. */
@Operator(example = "image: other, geometry: '20x20+5+5', dx: 30, dy: 10")
public record CopyPixels(
        @Param("picture to copy from") Image image,

        @Param("rectangle to copy; all of that picture by default") @Nullable
        Geometry geometry,

        @Param(value = "its width", min = 0) @Nullable Integer width,
        @Param(value = "its height", min = 0) @Nullable Integer height,
        @Param("its offset across") @Nullable Integer x,
        @Param("its offset down") @Nullable Integer y,

        @Param("side or corner that the offsets count from, in both pictures") @Nullable
        Gravity gravity,

        @Param("where to put it, such as +30+10") @Nullable Geometry offset,
        @Param("where to put it, across") @Nullable Integer dx,
        @Param("where to put it, down") @Nullable Integer dy)
        implements CanvasOperator {

    @Override
    public Image apply(Image destination) {
        if (offset != null && (offset.width(0) != 0 || offset.height(0) != 0 || offset.has(Geometry.Flag.PERCENT))) {
            throw new IllegalArgumentException("'" + offset + "' is not an offset in pixels such as +30+10");
        }
        Gravity side = destination.get(Keys.GRAVITY, gravity);
        Region from = Given.geometry(geometry, width, height, x, y).region(image.size(), side);
        Region to = Given.geometry(offset, from.width(), from.height(), dx, dy).region(destination.size(), side);
        checkInside(from, image, "from");
        checkInside(to, destination, "to");
        return Compositor.place(destination, Cropping.cut(image, from), to.x(), to.y(), Compose.COPY);
    }

    private static void checkInside(Region region, Image picture, String direction) {
        if (!region.intersect(picture.bounds()).equals(region)) {
            throw new IllegalArgumentException("geometry does not contain image: " + region + " reaches outside the "
                    + picture.size() + " picture to copy " + direction);
        }
    }
}
