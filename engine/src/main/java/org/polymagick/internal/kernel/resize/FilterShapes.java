package org.polymagick.internal.kernel.resize;

import org.polymagick.value.Filter;

/** The functions that filters are made of. Each takes a distance that is not negative. */
final class FilterShapes {
    private static final double KAISER_BETA = 6.5;
    private static final double KAISER_PEAK = Bessel.i0(KAISER_BETA);

    private FilterShapes() {}

    /** Mitchell and Netravali's family, from "Reconstruction Filters in Computer Graphics" (1988). */
    static double cubic(double x, double b, double c) {
        if (x < 1) {
            return (((12 - 9 * b - 6 * c) * x + (12 * b + 6 * c - 18)) * x * x + 6 - 2 * b) / 6;
        }
        return x < 2 ? (2 - x) * (2 - x) * (b * (2 - x) / 6 + c * (1 - x)) : 0;
    }

    /** The cubics with B + 2C = 1, which reproduce a linear ramp. */
    static double keys(double x, double b) {
        return cubic(x, b, (1 - b) / 2);
    }

    static double quadratic(double x) {
        if (x < 0.5) {
            return 0.75 - x * x;
        }
        return x < 1.5 ? (1.5 - x) * (1.5 - x) / 2 : 0;
    }

    /** The quadratic B-spline after a symmetric sharpening, whose taps are given from the centre outwards. */
    static double sharpenedQuadratic(double x, double... taps) {
        double sum = 0;
        for (int k = 1 - taps.length; k < taps.length; k++) {
            sum += taps[Math.abs(k)] * quadratic(Math.abs(x - k));
        }
        return sum;
    }

    static double naturalSpline(double x) {
        if (x < 1) {
            return (1 - x) * (1 + (4.0 / 5 - x) * x);
        }
        return x < 2 ? (x - 1) * (x - 2) * (12 - 5 * x) / 15 : 0;
    }

    /** The basis polynomial of the node at 0, among the nodes that lie within {@code support} of x. */
    static double lagrange(double x, double support) {
        int last = (int) Math.floor(x + support);
        double product = 1;
        for (int node = last - (int) (2 * support) + 1; node <= last; node++) {
            product *= node == 0 ? 1 : 1 - x / node;
        }
        return product;
    }

    /** The window that a filter puts on sinc, from its centre at 0 to its end at 1. */
    static double window(Filter filter, double t) {
        return switch (filter) {
            case HANN -> 0.5 + 0.5 * Math.cos(Math.PI * t);
            case HAMMING -> 0.54 + 0.46 * Math.cos(Math.PI * t);
            case BLACKMAN -> 0.42 + 0.5 * Math.cos(Math.PI * t) + 0.08 * Math.cos(2 * Math.PI * t);
            case BOHMAN -> (1 - t) * Math.cos(Math.PI * t) + Math.sin(Math.PI * t) / Math.PI;
            case COSINE -> Math.cos(Math.PI / 2 * t);
            case KAISER -> Bessel.i0(KAISER_BETA * Math.sqrt(Math.max(0, 1 - t * t))) / KAISER_PEAK;
            case WELCH -> 1 - t * t;
            case PARZEN -> 1.5 * cubic(2 * t, 1, 0);
            case BARTLETT -> 1 - t;
            default -> 1;
        };
    }
}
