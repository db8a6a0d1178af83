package org.polymagick.internal.codec.canvas;

import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Keys;
import org.polymagick.value.Geometry;
import org.polymagick.value.Size;

/** The size that the user set for a generated image. */
final class CanvasSize {
    private CanvasSize() {}

    /** That size, or one pixel. */
    static Size of(Attributes settings) {
        return of(settings, new Size(1, 1));
    }

    /** That size, or {@code otherwise}. A single side makes a square. */
    static Size of(Attributes settings, Size otherwise) {
        Geometry size = settings.find(Keys.SIZE);
        if (size == null || !size.hasSize()) {
            return otherwise;
        }
        double width = size.width(size.height(1));
        return new Size((int) Math.round(width), (int) Math.round(size.height(width)));
    }
}
