package org.polymagick.internal.kernel.distort;

/**
 * The part of the source that one pixel of the result stands for: an ellipse, the image of a circle of radius 1. Neither
 * axis is shorter than 1, so where the mapping enlarges, the filter interpolates.
 */
public final class Footprint {
    /** An axis this near to 1 is taken as 1, which absorbs the rounding errors of a rotation. */
    private static final double NEARLY_ONE = 1 + 1e-6;

    /** Longer axes change nothing that can be seen. */
    private static final double LONGEST = 1e6;

    double u;
    double v;
    double major = 1;
    double minor = 1;

    // The direction of the major axis.
    double cos = 1;
    double sin;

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
        double newUu = dudx * dudx + dudy * dudy;
        double newUv = dudx * dvdx + dudy * dvdy;
        double newVv = dvdx * dvdx + dvdy * dvdy;
        if (newUu != uu || newUv != uv || newVv != vv) {
            uu = newUu;
            uv = newUv;
            vv = newVv;
            findAxes();
        }
    }

    /** The axes are the roots of the matrix's eigenvalues, along its eigenvectors. */
    private void findAxes() {
        double half = (uu - vv) / 2;
        double spread = Math.sqrt(half * half + uv * uv);
        major = axis((uu + vv) / 2 + spread);
        minor = axis((uu + vv) / 2 - spread);
        double across = half >= 0 ? half + spread : uv;
        double down = half >= 0 ? uv : spread - half;
        double length = Math.sqrt(across * across + down * down);
        boolean directed = length > 0 && Double.isFinite(length);
        cos = directed ? across / length : 1;
        sin = directed ? down / length : 0;
    }

    private static double axis(double eigenvalue) {
        return eigenvalue > NEARLY_ONE ? Math.min(LONGEST, Math.sqrt(eigenvalue)) : 1;
    }
}
