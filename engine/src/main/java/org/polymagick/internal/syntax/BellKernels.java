package org.polymagick.internal.syntax;

import org.polymagick.value.Level;

/** The kernels that are made from a bell curve. A radius below 1 stands for as far as 16 bits show. */
final class BellKernels {
    private static final double ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

    private BellKernels() {}

    static Grid gaussian(double radius, double sigma) {
        return KernelScale.UNIT_SUM.applyTo(Grid.around(reach(radius, sigma, 2), (x, y) -> density(x, y, sigma)));
    }

    /** The difference of two Gaussians, which sums to 0. */
    static Grid difference(double radius, double sigma, double other) {
        int reach = reach(radius, Math.max(sigma, other), 2);
        return KernelScale.BALANCED.applyTo(Grid.around(reach, (x, y) -> density(x, y, sigma) - density(x, y, other)));
    }

    /** The Laplacian of a Gaussian, negated, which sums to 0. */
    static Grid laplacian(double radius, double sigma) {
        return KernelScale.BALANCED.applyTo(Grid.around(reach(radius, sigma, 2), (x, y) -> {
            double fall = sigma == 0 ? 0 : (x * x + y * y) / (2 * sigma * sigma);
            return (1 - fall) * density(x, y, sigma);
        }));
    }

    /** A Gaussian along one row. */
    static Grid line(double radius, double sigma) {
        int reach = reach(radius, sigma, 1);
        return KernelScale.UNIT_SUM.applyTo(Grid.of(
                2 * reach + 1, 1, reach, 0, (x, y) -> thirds(3 * Math.abs(x) - 1, sigma)));
    }

    /** The right half of a {@link #line}. */
    static Grid comet(double width, double sigma) {
        int cells = width < 1 ? reach(0, sigma, 1) + 1 : (int) width;
        return KernelScale.UNIT_SUM.applyTo(Grid.of(cells, 1, 0, 0, (x, y) -> thirds(3 * x, sigma)));
    }

    /** A row of Pascal's triangle times itself. */
    static Grid binomial(int radius) {
        double[] row = new double[radius + 1];
        row[radius] = 1;
        for (int k = 1; k <= radius; k++) {
            row[radius - k] = row[radius - k + 1] * (2 * radius - k + 1) / k;
        }
        return Grid.around(radius, (x, y) -> row[Math.abs(x)] * row[Math.abs(y)]);
    }

    private static int reach(double radius, double sigma, int dimensions) {
        if (radius >= 1) {
            return (int) radius;
        }
        double peak = Level.QUANTUM / Math.pow(Math.max(1e-3, sigma) * ROOT_TWO_PI, dimensions);
        double visible = sigma * Math.sqrt(2 * Math.log(Math.max(1, peak)));
        return (int) Math.max(1, Math.max(visible, 3 * sigma));
    }

    private static double density(int x, int y, double sigma) {
        return bell(x, sigma) * bell(y, sigma) / (sigma == 0 ? 1 : 2 * Math.PI * sigma * sigma);
    }

    /** The sum of three samples across a pixel, the first of which lies that many thirds from the peak. */
    private static double thirds(int first, double sigma) {
        return bell(first, 3 * sigma) + bell(first + 1, 3 * sigma) + bell(first + 2, 3 * sigma);
    }

    private static double bell(double x, double sigma) {
        return x == 0 ? 1 : Math.exp(-x * x / (2 * sigma * sigma));
    }
}
