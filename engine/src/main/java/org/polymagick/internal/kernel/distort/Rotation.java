package org.polymagick.internal.kernel.distort;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.orient.Turn;
import org.polymagick.value.Color;

/** Turns an image clockwise about its centre. */
public final class Rotation {
    private static final List<Turn> QUARTERS = List.of(Turn.NONE, Turn.RIGHT, Turn.HALF, Turn.LEFT);

    private Rotation() {}

    /** The turned image. Its corners, if it gets any, have that colour or else the image's background. */
    public static Image of(Image image, double degrees, @Nullable Color background) {
        if (!Double.isFinite(degrees)) {
            throw new IllegalArgumentException("degrees must be a finite number");
        }
        double angle = degrees % 360;
        if (isSquare(degrees)) {
            return QUARTERS.get(Math.floorMod(Math.round(angle / 90), 4)).apply(image);
        }
        double x = image.page().x() + image.width() / 2.0;
        double y = image.page().y() + image.height() / 2.0;
        Image source = image.with(Keys.BACKGROUND, image.get(Keys.BACKGROUND, background));
        return Resampler.transformed(source, Affine.rotation(angle).taking(x, y, x, y));
    }

    /** Whether pixels only move. An angle that was computed from radians may be a rounding error off a right one. */
    public static boolean isSquare(double degrees) {
        return Math.abs(Math.IEEEremainder(degrees, 90)) < 1e-9;
    }
}
