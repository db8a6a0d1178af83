package org.polymagick.internal.operator.distort;

import java.util.DoubleSummaryStatistics;
import org.polymagick.internal.kernel.distort.Footprint;
import org.polymagick.internal.kernel.distort.Mapping;
import org.polymagick.value.Distortion;
import org.polymagick.value.Region;

/**
 * The perspective from (x, y) to ((ax + by + c) / w, (dx + ey + f) / w), with w = gx + hy + i. Where w is not positive
 * lies the sky.
 */
record Homography(double a, double b, double c, double d, double e, double f, double g, double h, double i)
        implements Mapping {

    /** The perspective through four control points, or nearest to more. */
    static Warp through(PointList pairs, Region frame, boolean bestFit) {
        // The middle of the points is on the ground, so w can be fixed at 1 there.
        double[] x = pairs.centred(2);
        double[] y = pairs.centred(3);
        double[][] source = {pairs.column(0), pairs.column(1)};
        double[][] columns = new double[8][2 * x.length];
        double[] target = new double[2 * x.length];
        for (int row = 0; row < target.length; row++) {
            int point = row / 2;
            int axis = row % 2;
            target[row] = source[axis][point];
            columns[3 * axis][row] = x[point];
            columns[3 * axis + 1][row] = y[point];
            columns[3 * axis + 2][row] = 1;
            columns[6][row] = -x[point] * target[row];
            columns[7][row] = -y[point] * target[row];
        }
        Homography reverse = of(LeastSquares.solve(columns, target)).about(pairs.mean(2), pairs.mean(3));
        Homography forward = reverse.inverse();
        return new Warp(reverse, bestFit ? forward.bounds(frame) : null);
    }

    static Warp projection(double[] numbers, Region frame, boolean bestFit) {
        PointList.require(Distortion.PERSPECTIVE_PROJECTION, numbers, count -> count == 8, "sx,ry,tx,rx,sy,ty,px,py");
        Homography forward = of(numbers);
        return new Warp(forward.inverse(), bestFit ? forward.bounds(frame) : null);
    }

    private static Homography of(double[] m) {
        return new Homography(m[0], m[1], m[2], m[3], m[4], m[5], m[6], m[7], 1);
    }

    /** Does at ({@code x}, {@code y}) what this does at the origin. */
    private Homography about(double x, double y) {
        return new Homography(a, b, c - a * x - b * y, d, e, f - d * x - e * y, g, h, i - g * x - h * y);
    }

    private Homography inverse() {
        double scale = 1 / (a * (e * i - f * h) + b * (f * g - d * i) + c * (d * h - e * g));
        if (!Double.isFinite(scale) || scale == 0) {
            throw new IllegalArgumentException("the perspective flattens the image to a line");
        }
        return new Homography(
                (e * i - f * h) * scale,
                (c * h - b * i) * scale,
                (b * f - c * e) * scale,
                (f * g - d * i) * scale,
                (a * i - c * g) * scale,
                (c * d - a * f) * scale,
                (d * h - e * g) * scale,
                (b * g - a * h) * scale,
                (a * e - b * d) * scale);
    }

    private Region bounds(Region frame) {
        DoubleSummaryStatistics across = new DoubleSummaryStatistics();
        DoubleSummaryStatistics down = new DoubleSummaryStatistics();
        for (int corner = 0; corner < 4; corner++) {
            double x = frame.x() + (double) (corner & 1) * frame.width();
            double y = frame.y() + (double) (corner >> 1) * frame.height();
            double w = g * x + h * y + i;
            if (!(w > 0)) {
                throw new IllegalArgumentException("in this perspective the picture has no end, so best-fit cannot "
                        + "hold it; choose a part with the attribute distort:viewport instead");
            }
            across.accept((a * x + b * y + c) / w);
            down.accept((d * x + e * y + f) / w);
        }
        return Warp.around(across, down);
    }

    @Override
    public void map(double x, double y, Footprint footprint) {
        double w = g * x + h * y + i;
        if (w <= 0) {
            footprint.at(Double.NaN, Double.NaN);
            return;
        }
        double scale = 1 / w;
        double u = (a * x + b * y + c) * scale;
        double v = (d * x + e * y + f) * scale;
        footprint.at(u, v);
        footprint.slopes((a - u * g) * scale, (b - u * h) * scale, (d - v * g) * scale, (e - v * h) * scale);
    }
}
