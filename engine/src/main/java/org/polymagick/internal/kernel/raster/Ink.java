package org.polymagick.internal.kernel.raster;

import org.polymagick.internal.image.Image;
import org.polymagick.value.Color;

/** What a shape is painted with: a colour for each pixel of the image. */
public interface Ink {
    /** Whether a grey image can take it. */
    boolean isGray();

    /** Whether painting with it changes nothing. */
    default boolean isInvisible() {
        return false;
    }

    /** Its colours in the space of that image, for one thread. */
    Flow on(Image image);

    /** Gives an ink's colours. */
    @FunctionalInterface
    interface Flow {
        /** Fills the start of {@code row} for {@code count} pixels from (x, y): the colour channels, then always alpha. */
        void read(int x, int y, int count, float[][] row);
    }

    /** One colour. */
    static Ink of(Color color) {
        return new SolidInk(color);
    }

    /** An image that repeats for ever, with a top left corner at ({@code x}, {@code y}). */
    static Ink tiled(Image tile, int x, int y) {
        return new TiledInk(tile, x, y);
    }
}
