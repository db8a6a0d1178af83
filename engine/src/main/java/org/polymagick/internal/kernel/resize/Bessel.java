package org.polymagick.internal.kernel.resize;

/** The Bessel functions that filters and expressions need. */
public final class Bessel {
    /** From here on Hankel's expansion is good to nine places, and the integrals grow slow. */
    private static final double FAR = 200;

    private Bessel() {}

    /** J1, by Bessel's integral. The integrand is periodic, so the midpoint rule is exact once it resolves the waves. */
    public static double j1(double x) {
        if (Math.abs(x) > FAR) {
            return Math.signum(x) * far(1, Math.abs(x));
        }
        int steps = 8 + (int) Math.abs(x / 2);
        double sum = 0;
        for (int i = 0; i < steps; i++) {
            double sine = Math.sin(Math.PI / 2 * (i + 0.5) / steps);
            sum += sine * Math.sin(x * sine);
        }
        return sum / steps;
    }

    /** J0, in the same way. */
    public static double j0(double x) {
        if (Math.abs(x) > FAR) {
            return far(0, Math.abs(x));
        }
        int steps = 8 + (int) Math.abs(x / 2);
        double sum = 0;
        for (int i = 0; i < steps; i++) {
            sum += Math.cos(x * Math.sin(Math.PI / 2 * (i + 0.5) / steps));
        }
        return sum / steps;
    }

    /** The spherical j0 of pi times x, whose zeros are the whole numbers. */
    public static double sinc(double x) {
        return x == 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x);
    }

    /** The counterpart of {@link #sinc} in the plane. */
    public static double jinc(double x) {
        return x == 0 ? 1 : 2 * j1(Math.PI * x) / (Math.PI * x);
    }

    /** Abramowitz and Stegun 9.2.5. */
    private static double far(int order, double x) {
        double mu = 4.0 * order * order;
        double phase = x - (2 * order + 1) * Math.PI / 4;
        double p = 1 - (mu - 1) * (mu - 9) / (128 * x * x);
        double q = (mu - 1) / (8 * x);
        return Math.sqrt(2 / (Math.PI * x)) * (p * Math.cos(phase) - q * Math.sin(phase));
    }

    /** The nth positive zero of J1, to five digits, by McMahon's expansion. */
    static double j1Zero(int n) {
        double beta = (n + 0.25) * Math.PI;
        return beta - 3 / (8 * beta) + 3 / (128 * beta * beta * beta);
    }

    /** I0, by its power series. */
    static double i0(double x) {
        double sum = 1;
        double term = 1;
        for (int k = 1; term > 1e-12; k++) {
            term *= x * x / (4.0 * k * k);
            sum += term;
        }
        return sum;
    }
}
