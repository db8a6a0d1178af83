package org.polymagick.internal.codec.ico;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.resize.Resizing;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Geometry;
import org.polymagick.value.Size;

/** Makes the squares that {@code icon:auto-resize} asks for. */
final class IconSizes {
    private IconSizes() {}

    /** The image in each size, or by itself if none is asked for. */
    static Stream<Image> of(Image image) {
        String asked = image.find(IconSettings.AUTO_RESIZE);
        List<Integer> sizes = asked == null ? null : IconSettings.sizes(asked);
        return sizes == null ? Stream.of(image) : sizes.stream().map(side -> square(image, side));
    }

    /** The picture keeps its proportions, in the middle of a transparent square. */
    private static Image square(Image image, int side) {
        Size size = Geometry.of(side, side).fit(image.size());
        Image small = Layouts.withAlpha(Resizing.filtered(image, size));
        int left = (side - size.width()) / 2;
        int top = (side - size.height()) / 2;
        Shape shape = small.shape().withSize(side, side);
        Image square = small.withPixels(small.pixels().whole(shape, raster -> (y, row) -> {
            for (int c = 0; c < shape.channels(); c++) {
                Arrays.fill(row[c], 0, side, 0);
            }
            if (y >= top && y < top + size.height()) {
                raster.read(0, y - top, size.width(), row, left);
            }
        }));
        Geometry hotspot = image.find(IconSettings.HOTSPOT);
        if (hotspot == null) {
            return square;
        }
        double x = left + Math.floor((hotspot.x(0) + 0.5) * size.width() / image.width());
        double y = top + Math.floor((hotspot.y(0) + 0.5) * size.height() / image.height());
        return square.with(IconSettings.HOTSPOT, Geometry.EMPTY.with(null, null, x, y));
    }
}
