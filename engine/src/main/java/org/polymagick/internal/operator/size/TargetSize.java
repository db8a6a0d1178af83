package org.polymagick.internal.operator.size;

import org.jspecify.annotations.Nullable;
import org.polymagick.value.Geometry;
import org.polymagick.value.Size;

/** The size that the parameters of a resize ask for. */
final class TargetSize {
    private TargetSize() {}

    /** The geometry's fit, with a side that is given by itself taken as it is. */
    static Size of(Size image, @Nullable Geometry geometry, @Nullable Integer width, @Nullable Integer height) {
        Size fitted = geometry == null ? image : geometry.fit(image);
        return new Size(width != null ? width : fitted.width(), height != null ? height : fitted.height());
    }
}
