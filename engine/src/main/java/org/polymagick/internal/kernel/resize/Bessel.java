package org.polymagick.internal.kernel.resize;

/** The two Bessel functions that filters need. */
final class Bessel {
    private Bessel() {}

    /** J1, by Bessel's integral. The integrand is periodic, so the midpoint rule is exact once it resolves the waves. */
    static double j1(double x) {
        int steps = 8 + (int) (x / 2);
        double sum = 0;
        for (int i = 0; i < steps; i++) {
            double sine = Math.sin(Math.PI / 2 * (i + 0.5) / steps);
            sum += sine * Math.sin(x * sine);
        }
        return sum / steps;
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
