package org.polymagick.internal.kernel.vector;

import org.polymagick.internal.image.Image;
import org.polymagick.value.Color;

/** What a drawing fills or strokes with. It becomes an ink once the shape is known. */
public sealed interface Pigment {
    default boolean isVisible() {
        return true;
    }

    /** One colour. */
    record Plain(Color color) implements Pigment {
        @Override
        public boolean isVisible() {
            return color.alpha() > 0;
        }
    }

    /** An image that repeats from one pixel above and left of each shape, as in PerlMagick. */
    record Tile(Image image) implements Pigment {}

    /** A gradient or a pattern that the drawing defines. */
    record Defined(String name) implements Pigment {}

    /** An image that the resolver finds, and that repeats from the corner of the canvas. */
    record Named(String name) implements Pigment {}
}
