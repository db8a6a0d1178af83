package org.polymagick.internal.kernel.compose;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Size;

/** Repeats an image side by side. */
public final class Wallpaper {
    private Wallpaper() {}

    /** That size filled with copies of the tile, one of which has its corner at ({@code x}, {@code y}). */
    public static Image of(Image tile, Size size, int x, int y) {
        Shape shape = tile.shape().withSize(size);
        int start = Math.floorMod(-(long) x, tile.width());
        int once = Math.min(tile.width(), size.width());
        int head = Math.min(once, tile.width() - start);
        Pixels pixels = tile.pixels().whole(shape, raster -> (line, row) -> {
            int from = Math.floorMod((long) line - y, tile.height());
            raster.read(start, from, head, row, 0);
            raster.read(0, from, once - head, row, head);
            for (int c = 0; c < shape.channels(); c++) {
                for (int done = once; done < shape.width(); done *= 2) {
                    System.arraycopy(row[c], 0, row[c], done, Math.min(done, shape.width() - done));
                }
            }
        });
        return tile.withMovedPixels(pixels).with(Keys.PAGE, null);
    }
}
