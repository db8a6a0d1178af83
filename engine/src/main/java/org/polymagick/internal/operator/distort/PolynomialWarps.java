package org.polymagick.internal.operator.distort;

import java.util.Arrays;
import org.polymagick.internal.kernel.distort.Mapping;
import org.polymagick.value.Distortion;

/** The distortions whose coordinates are polynomials, fitted to control points. */
final class PolynomialWarps {
    private static final int HIGHEST_ORDER = 5;

    private PolynomialWarps() {}

    /** From an order and then control points. */
    static Mapping polynomial(double[] numbers) {
        double order = PointList.optional(numbers, 0, 0);
        if (order != Surface.BILINEAR && (order < 1 || order > HIGHEST_ORDER || order != Math.rint(order))) {
            throw new IllegalArgumentException("the points of Polynomial start with its order: 1, 1.5, 2, 3, 4 or 5");
        }
        int least = Surface.terms(order);
        PointList.require(
                Distortion.POLYNOMIAL,
                numbers,
                count -> count % 4 == 1 && count > 4 * least,
                "that order and then " + least + " or more control points, each as sourceX,sourceY,x,y");
        return reverse(order, new PointList(Arrays.copyOfRange(numbers, 1, numbers.length), 4));
    }

    /** The source's coordinates are polynomials in the result's. */
    static Mapping reverse(double order, PointList pairs) {
        Surface u = Surface.fit(order, pairs, 2, 0);
        Surface v = Surface.fit(order, pairs, 2, 1);
        return (x, y, footprint) -> {
            footprint.at(u.at(x, y), v.at(x, y));
            footprint.slopes(u.slopeAcross(x, y), u.slopeDown(x, y), v.slopeAcross(x, y), v.slopeDown(x, y));
        };
    }

    /**
     * The result's coordinates are bilinear in the source's: x = au + bv + cuv and y = eu + fv + guv, about the middle
     * of the points. Eliminating u leaves a quadratic in v. As in PerlMagick, it interpolates and does not average.
     */
    static Mapping bilinearForward(PointList pairs) {
        Surface across = Surface.fit(Surface.BILINEAR, pairs, 0, 2);
        Surface down = Surface.fit(Surface.BILINEAR, pairs, 0, 3);
        double a = across.coefficient(1, 0);
        double b = across.coefficient(0, 1);
        double c = across.coefficient(1, 1);
        double e = down.coefficient(1, 0);
        double f = down.coefficient(0, 1);
        double g = down.coefficient(1, 1);
        double middleU = pairs.mean(0);
        double middleV = pairs.mean(1);
        // The sheet folds over; the root with the determinant's sign is on the side that holds the points.
        double determinant = a * f - b * e;
        if (Math.abs(determinant) <= 1e-12 * (a * a + b * b + e * e + f * f)) {
            throw new IllegalArgumentException("the points flatten the image to a line");
        }
        return (resultX, resultY, footprint) -> {
            double x = resultX - across.coefficient(0, 0);
            double y = resultY - down.coefficient(0, 0);
            double linear = determinant + g * x - c * y;
            double constant = e * x - a * y;
            double root = Math.sqrt(linear * linear - 4 * (c * f - b * g) * constant);
            double v = -2 * constant / (linear + Math.copySign(root, determinant));
            double u =
                    Math.abs(a + c * v) > Math.abs(e + g * v) ? (x - b * v) / (a + c * v) : (y - f * v) / (e + g * v);
            footprint.at(middleU + u, middleV + v);
        };
    }
}
