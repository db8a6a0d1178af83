package org.polymagick.internal.kernel.distort;

/**
 * The part of the source that one pixel of the result stands for: an ellipse, the image of a circle of radius 1. Neither
 * axis is shorter than 1, so where the mapping enlarges, the filter interpolates.
 */
public final class Footprint {
    /** An axis whose square is this near to 1 is taken as 1, which absorbs the rounding errors of a rotation. */
    private static final double NEARLY_ONE = 1 + 1e-6;

    /** Longer axes change nothing that can be seen. */
    private static final double LONGEST = 1e6;

    double u;
    double v;

    /** How far apart the result's pixels are, in the coordinates that slopes refer to. */
    double step = 1;

    // With (du, dv) from the centre, the ellipse is ((du - lean * dv) / width)^2 + (dv / height)^2 < 1.
    double width = 1;
    double height = 1;
    double lean;

    // The product of the Jacobian and its transpose, which all of the shape follows from.
    private double uu = 1;
    private double uv;
    private double vv = 1;

    Footprint() {}

    /** Sets the centre. If either coordinate is not a number the pixel has no source, and gets the matte colour. */
    public void at(double sourceX, double sourceY) {
        u = sourceX;
        v = sourceY;
    }

    /** Sets the shape, from how fast the source's (u, v) change with the result's (x, y). It holds until set again. */
    public void slopes(double dudx, double dudy, double dvdx, double dvdy) {
        double area = step * step;
        double newUu = area * (dudx * dudx + dudy * dudy);
        double newUv = area * (dudx * dvdx + dudy * dvdy);
        double newVv = area * (dvdx * dvdx + dvdy * dvdy);
        if (newUu != uu || newUv != uv || newVv != vv) {
            uu = newUu;
            uv = newUv;
            vv = newVv;
            findShape();
        }
    }

    /** Whether it is the circle of radius 1. */
    boolean isUnit() {
        return width == 1 && height == 1;
    }

    /** The squares of the axes are the matrix's eigenvalues. One below 1 is raised to that, along its own direction. */
    private void findShape() {
        double half = (uu - vv) / 2;
        double spread = Math.sqrt(half * half + uv * uv);
        double major = (uu + vv) / 2 + spread;
        double minor = (uu + vv) / 2 - spread;
        if (major <= NEARLY_ONE || !(major < LONGEST * LONGEST)) {
            width = major <= NEARLY_ONE ? 1 : LONGEST;
            height = width;
            lean = 0;
            return;
        }
        double kept = minor < 1 ? (major - 1) / (2 * spread) : 1;
        double heightSquared = minor < 1 ? 1 + kept * (spread - half) : vv;
        double perSquare = 1 / heightSquared;
        height = Math.sqrt(heightSquared);
        width = Math.sqrt((minor < 1 ? major : major * minor) * perSquare);
        lean = kept * uv * perSquare;
    }
}
