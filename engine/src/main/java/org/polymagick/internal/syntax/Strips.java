package org.polymagick.internal.syntax;

import org.polymagick.value.Geometry;
import org.polymagick.value.Geometry.Flag;
import org.polymagick.value.Gravity;
import org.polymagick.value.Region;
import org.polymagick.value.Size;

/** A geometry read as a number of columns and a number of rows, of which either may be 0. */
public final class Strips {
    /** Keeps sums of sizes and offsets clear of overflow. */
    private static final int LARGEST = 1 << 29;

    private Strips() {}

    /** The rectangle where they cross on an image of that size. An absent side is 0, but one percentage is for both. */
    public static Region of(Geometry geometry, Size image, Gravity gravity) {
        boolean percent = geometry.has(Flag.PERCENT);
        double width = geometry.width(0);
        int columns = pixels(percent ? image.width() * width / 100 : width);
        int rows = pixels(percent ? image.height() * geometry.height(width) / 100 : geometry.height(0));
        return new Region(
                columns,
                rows,
                gravity.left(image.width(), columns, pixels(geometry.x(0))),
                gravity.top(image.height(), rows, pixels(geometry.y(0))));
    }

    /** The thickness of margins: {@code 10} is for all four, {@code 10x} for the sides, {@code x10} for the others. */
    public static Size margins(Geometry geometry, Size image) {
        Region strips = of(geometry, image, Gravity.NORTH_WEST);
        boolean square = geometry.height(-1) < 0 && !geometry.has(Flag.PERCENT) && !geometry.has(Flag.WIDTH_ONLY);
        return new Size(strips.width(), square ? strips.width() : strips.height());
    }

    private static int pixels(double length) {
        return (int) Math.max(-LARGEST, Math.min(LARGEST, Math.round(length)));
    }
}
