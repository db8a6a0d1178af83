package org.polymagick.internal.kernel.raster;

import java.util.Arrays;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.pixel.Raster;
import org.polymagick.internal.pixel.Shape;

/** An image that repeats in both directions from a corner. */
record TiledInk(Image tile, int left, int top) implements Ink {
    @Override
    public boolean isGray() {
        return tile.shape().colors() == 1;
    }

    @Override
    public Flow on(Image image) {
        Raster raster = Layouts.inSpace(tile, image.colorspace()).pixels().raster();
        Shape shape = raster.shape();
        return (x, y, count, row) -> {
            int line = Math.floorMod((long) y - top, shape.height());
            for (int done = 0; done < count; ) {
                int column = Math.floorMod((long) x + done - left, shape.width());
                int length = Math.min(count - done, shape.width() - column);
                raster.read(column, line, length, row, done);
                done += length;
            }
            if (!shape.alpha()) {
                Arrays.fill(row[shape.colors()], 0, count, 1f);
            }
        };
    }
}
