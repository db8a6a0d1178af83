package org.polymagick.internal.kernel.fourier;

import java.util.Arrays;

/** Angles as a phase image holds them: in turns, with zero at one half. Tables make them far quicker than the JDK's. */
public final class Phase {
    private static final int STEPS = 256;
    private static final double TURN = 2 * Math.PI;
    private static final double[] ARCTANGENTS = new double[STEPS + 1];
    private static final double[] COSINES = new double[STEPS];

    static {
        Arrays.setAll(ARCTANGENTS, i -> StrictMath.atan((double) i / STEPS));
        Arrays.setAll(COSINES, i -> StrictMath.cos(TURN * i / STEPS));
    }

    private Phase() {}

    /** The phase of a complex number. */
    public static double of(double real, double imaginary) {
        double across = Math.abs(real);
        double up = Math.abs(imaginary);
        double slope = Math.min(across, up) / (Math.max(across, up) + Double.MIN_NORMAL);
        int step = (int) (slope * STEPS);
        double near = (double) step / STEPS;
        // The tangent of what is left over is below 1/256, so two terms of the series give 12 digits.
        double rest = (slope - near) / (1 + slope * near);
        double eighth = (ARCTANGENTS[step] + rest - rest * rest * rest * (1.0 / 3)) * (1 / TURN);
        double quarter = 0.125 + Math.copySign(0.125 - eighth, up - across - Double.MIN_NORMAL);
        // Adding zero drops the sign of a negative zero.
        double half = 0.25 - Math.copySign(0.25 - quarter, real + 0.0);
        return 0.5 + Math.copySign(half, imaginary + 0.0);
    }

    /** The real part of the number with that phase and a magnitude of 1. */
    public static double cosine(double phase) {
        double steps = (phase - 0.5) * STEPS;
        double nearest = Math.rint(steps);
        int step = (int) nearest;
        double rest = (steps - nearest) * (TURN / STEPS);
        double square = rest * rest;
        return COSINES[step & (STEPS - 1)] * (1 - square * (0.5 - square * (1.0 / 24)))
                - COSINES[(step - STEPS / 4) & (STEPS - 1)] * rest * (1 - square * (1.0 / 6));
    }

    /** The imaginary part of the number with that phase and a magnitude of 1. */
    public static double sine(double phase) {
        return cosine(phase - 0.25);
    }
}
