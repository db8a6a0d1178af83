package org.polymagick.internal.operator.geometry;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.syntax.Strips;
import org.polymagick.value.Geometry;
import org.polymagick.value.Size;

/** Merges an operator's {@code geometry} with the single parameters that stand for its parts, and which win. */
final class Given {
    private Given() {}

    static Geometry geometry(
            @Nullable Geometry geometry,
            @Nullable Integer width,
            @Nullable Integer height,
            @Nullable Integer x,
            @Nullable Integer y) {
        return (geometry == null ? Geometry.EMPTY : geometry).with(width, height, x, y);
    }

    /** The thickness of the side margins, and of those above and below. */
    static Size margins(Image image, @Nullable Geometry geometry, @Nullable Integer width, @Nullable Integer height) {
        if (geometry != null && (geometry.x(0) != 0 || geometry.y(0) != 0)) {
            throw new IllegalArgumentException("'" + geometry + "' has an offset; give only a thickness such as 6x4");
        }
        Size margins = geometry == null ? new Size(0, 0) : Strips.margins(geometry, image.size());
        return new Size(width != null ? width : margins.width(), height != null ? height : margins.height());
    }
}
