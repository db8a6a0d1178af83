package org.polymagick.internal.kernel.distort;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.syntax.Numbers;

/** A transform as operators take it. The parts act in the order skewY, skewX, rotate, scale, translate, matrix. */
public final class AffineParts {
    private AffineParts() {}

    /** Angles are in degrees, and the matrix is sx,rx,ry,sy with or without tx,ty. */
    public static Affine combined(
            double[] matrix,
            @Nullable Numbers translate,
            @Nullable Numbers scale,
            double rotate,
            double skewX,
            double skewY) {
        if (matrix.length != 4 && matrix.length != 6) {
            throw new IllegalArgumentException("affine takes sx,rx,ry,sy[,tx,ty], not " + matrix.length + " numbers");
        }
        return Affine.of(matrix)
                .after(translate == null ? Affine.IDENTITY : moving(translate))
                .after(scale == null ? Affine.IDENTITY : scaling(scale))
                .after(Affine.rotation(rotate))
                .after(new Affine(1, tangent(skewX), 0, 0, 1, 0))
                .after(new Affine(1, 0, 0, tangent(skewY), 1, 0));
    }

    /** Reads 5,7 or +5+7. One number is for both axes. */
    private static Affine moving(Numbers move) {
        int first = move.has(0) || move.has(1) ? 0 : 2;
        move.atMost(first + 2, "translate's x,y");
        if (move.hasPercent()) {
            throw new IllegalArgumentException("translate is in pixels, not a share such as '" + move + "'");
        }
        double x = move.get(first, 0);
        return Affine.IDENTITY.taking(0, 0, x, move.get(first + 1, x));
    }

    private static Affine scaling(Numbers factors) {
        double unit = factors.atMost(2, "scale's x,y").hasPercent() ? 100 : 1;
        double x = factors.get(0, unit);
        return Affine.scaling(x / unit, factors.get(1, x) / unit);
    }

    private static double tangent(double degrees) {
        if (Math.abs(Math.IEEEremainder(degrees, 180)) == 90) {
            throw new IllegalArgumentException("a skew of " + degrees + " degrees has no end");
        }
        return Math.tan(Math.toRadians(degrees));
    }
}
