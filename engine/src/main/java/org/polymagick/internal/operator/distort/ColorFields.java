package org.polymagick.internal.operator.distort;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.polymagick.internal.job.Pace;
import org.polymagick.value.SparseMethod;

/** Spreads values from a few points over the plane. A point is x, y and then its values; whole numbers are pixels. */
final class ColorFields {
    /** The values of every pixel. Several threads use one at once. */
    @FunctionalInterface
    interface Field {
        /** Fills the first {@code width} places of an array for each of a point's values. */
        void row(int y, float[][] values, int width);
    }

    private ColorFields() {}

    static Field of(SparseMethod method, PointList points, double shepardsPower) {
        return switch (method) {
            case BARYCENTRIC -> gradient(points, 1);
            case BILINEAR -> gradient(points, points.size() < 4 ? 1 : Surface.BILINEAR);
            case SHEPARDS -> weighted(points, new InverseDistance(shepardsPower));
            case INVERSE -> weighted(points, new InverseDistance(1));
            case VORONOI -> nearest(points, false);
            case MANHATTAN -> nearest(points, true);
        };
    }

    private static Field gradient(PointList points, double order) {
        if (points.size() == 1) {
            return nearest(points, false);
        }
        PointList enough = points.size() == 2 ? withLevelThird(points) : points;
        List<Surface> surfaces = IntStream.range(2, points.stride())
                .mapToObj(place -> Surface.fit(order, enough, 0, place))
                .toList();
        return (y, values, width) -> {
            for (int c = 0; c < values.length; c++) {
                ramp(surfaces.get(c).at(0, y), surfaces.get(c).slopeAcross(0, y), values[c], width);
            }
        };
    }

    private static void ramp(double start, double slope, float[] values, int width) {
        for (int x = 0; x < width; x++) {
            values[x] = (float) (start + slope * x);
        }
    }

    /** Two points make a gradient along their line: a third, square to it from the first, has the first's values. */
    private static PointList withLevelThird(PointList two) {
        int stride = two.stride();
        double[] three = new double[3 * stride];
        Arrays.setAll(three, i -> two.column(i % stride)[i / stride % 2]);
        three[2 * stride] -= three[stride + 1] - three[1];
        three[2 * stride + 1] += three[stride] - three[0];
        return new PointList(three, stride);
    }

    private static Field weighted(PointList points, InverseDistance weights) {
        double[] across = points.column(0);
        double[] down = points.column(1);
        double[][] own = valuesOf(points);
        return (y, values, width) -> {
            double[] each = new double[across.length];
            Pace pace = new Pace();
            for (int x = 0; x < width; x++) {
                pace.spend(across.length);
                double total = 0;
                for (int i = 0; i < each.length; i++) {
                    each[i] = weights.weight(x - across[i], y - down[i]);
                    total += each[i];
                }
                for (int c = 0; c < own.length; c++) {
                    values[c][x] = (float) (LeastSquares.dot(each, own[c]) / total);
                }
            }
        };
    }

    private static Field nearest(PointList points, boolean manhattan) {
        double[] across = points.column(0);
        double[] down = points.column(1);
        double[][] own = valuesOf(points);
        return (y, values, width) -> {
            Pace pace = new Pace();
            for (int x = 0; x < width; x++) {
                pace.spend(across.length);
                int nearest = 0;
                double least = Double.POSITIVE_INFINITY;
                for (int i = 0; i < across.length; i++) {
                    double dx = x - across[i];
                    double dy = y - down[i];
                    double distance = manhattan ? Math.abs(dx) + Math.abs(dy) : dx * dx + dy * dy;
                    if (distance < least) {
                        least = distance;
                        nearest = i;
                    }
                }
                for (int c = 0; c < own.length; c++) {
                    values[c][x] = (float) own[c][nearest];
                }
            }
        };
    }

    private static double[][] valuesOf(PointList points) {
        return IntStream.range(2, points.stride()).mapToObj(points::column).toArray(double[][]::new);
    }
}
