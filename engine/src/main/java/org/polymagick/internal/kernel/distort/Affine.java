package org.polymagick.internal.kernel.distort;

import java.awt.geom.AffineTransform;
import java.util.Arrays;
import org.polymagick.value.Region;

/** The mapping from (x, y) to ({@code xx * x + xy * y + dx}, {@code yx * x + yy * y + dy}). */
public record Affine(double xx, double xy, double dx, double yx, double yy, double dy) implements Mapping {

    /** Leaves every place where it is. */
    public static final Affine IDENTITY = scaling(1, 1);

    /** From sx, rx, ry, sy and, if they are there, tx and ty. */
    public static Affine of(double[] matrix) {
        double[] six = Arrays.copyOf(matrix, 6);
        return new Affine(six[0], six[2], six[4], six[1], six[3], six[5]);
    }

    /** A stretch from the origin. */
    public static Affine scaling(double across, double down) {
        return new Affine(across, 0, 0, 0, down, 0);
    }

    /** A clockwise turn about the origin. */
    public static Affine rotation(double degrees) {
        double cos = Math.cos(Math.toRadians(degrees));
        double sin = Math.sin(Math.toRadians(degrees));
        return new Affine(cos, -sin, 0, sin, cos, 0);
    }

    /** The same turn, slant and scale, moved so that ({@code x}, {@code y}) goes to ({@code toX}, {@code toY}). */
    public Affine taking(double x, double y, double toX, double toY) {
        return new Affine(xx, xy, toX - xx * x - xy * y, yx, yy, toY - yx * x - yy * y);
    }

    /** The mapping that does {@code first} and then this. */
    public Affine after(Affine first) {
        return new Affine(
                xx * first.xx + xy * first.yx,
                xx * first.xy + xy * first.yy,
                xx * first.dx + xy * first.dy + dx,
                yx * first.xx + yy * first.yx,
                yx * first.xy + yy * first.yy,
                yx * first.dx + yy * first.dy + dy);
    }

    /** The mapping that undoes this one. */
    public Affine inverse() {
        double determinant = xx * yy - xy * yx;
        if (determinant == 0 || !Double.isFinite(determinant)) {
            throw new IllegalArgumentException("the transformation flattens the image to a line");
        }
        return new Affine(yy / determinant, -xy / determinant, 0, -yx / determinant, xx / determinant, 0)
                .taking(dx, dy, 0, 0);
    }

    /** The pixels that hold all of that rectangle once it is mapped, with half a pixel around it for soft edges. */
    public Region bounds(Region from) {
        double centreX = from.x() + from.width() / 2.0;
        double centreY = from.y() + from.height() / 2.0;
        double x = xx * centreX + xy * centreY + dx;
        double y = yx * centreX + yy * centreY + dy;
        double across = (Math.abs(xx) * from.width() + Math.abs(xy) * from.height() + 1) / 2;
        double down = (Math.abs(yx) * from.width() + Math.abs(yy) * from.height() + 1) / 2;
        double left = Math.floor(x - across);
        double top = Math.floor(y - down);
        return new Region((int) Math.ceil(x + across - left), (int) Math.ceil(y + down - top), (int) left, (int) top);
    }

    /** The same mapping with a footprint of one pixel, however much it shrinks. */
    public Mapping interpolating() {
        return (x, y, footprint) -> footprint.at(xx * x + xy * y + dx, yx * x + yy * y + dy);
    }

    /** The same mapping for shapes. */
    public AffineTransform toAwt() {
        return new AffineTransform(xx, yx, xy, yy, dx, dy);
    }

    @Override
    public void map(double x, double y, Footprint footprint) {
        footprint.at(xx * x + xy * y + dx, yx * x + yy * y + dy);
        footprint.slopes(xx, xy, yx, yy);
    }
}
