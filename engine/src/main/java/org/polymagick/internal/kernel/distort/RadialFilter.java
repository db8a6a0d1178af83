package org.polymagick.internal.kernel.distort;

import java.util.function.DoubleUnaryOperator;
import org.polymagick.internal.kernel.resize.FilterCurve;
import org.polymagick.value.Filter;

/** Weights that depend only on the distance from the centre, in tables. */
public final class RadialFilter {
    /** Places between two pixel centres are told apart to this many steps. */
    static final int PHASES = 64;

    /** The side of the square of pixels that {@link #squares} weighs. */
    static final int SIDE = 4;

    /** The square of the support, in the steps of {@link #at}. */
    static final int STEPS = 4096;

    /** Adding 2^23 rounds a float to an integer and leaves that in the low bits; a cast is far slower. */
    private static final float ROUNDER = 0x1p23f;

    /** Robidoux's cubic, which leaves straight lines nearly as they are when nothing is distorted. */
    public static final RadialFilter ROBIDOUX = of(FilterCurve.radial(Filter.ROBIDOUX));

    private final double support;

    /** By the square of the distance, which needs no root to find. */
    private final float[] weights = new float[STEPS + 1];

    private final float[] squares;

    /** The filter whose weight at each distance up to {@code support} is given. */
    public RadialFilter(double support, DoubleUnaryOperator weight) {
        this.support = support;
        for (int i = 0; i < STEPS; i++) {
            weights[i] = (float) weight.applyAsDouble(support * Math.sqrt((double) i / STEPS));
        }
        // A disc of radius below 1 may hold no pixel, and one above 2 does not fit the square.
        this.squares = support >= 1 && support <= SIDE / 2.0 ? tabulateSquares(support, weight) : new float[0];
    }

    /** The tables of a {@link FilterCurve#radial} curve. */
    public static RadialFilter of(FilterCurve curve) {
        return new RadialFilter(curve.support(), curve::at);
    }

    private static float[] tabulateSquares(double support, DoubleUnaryOperator weight) {
        float[] table = new float[PHASES * PHASES * SIDE * SIDE];
        for (int phase = 0; phase < PHASES * PHASES; phase++) {
            int column = phase % PHASES;
            int row = phase / PHASES;
            int start = phase * SIDE * SIDE;
            float sum = 0;
            for (int i = 0; i < SIDE * SIDE; i++) {
                int line = i / SIDE;
                double dx = i % SIDE - 1 - (double) column / PHASES;
                double dy = line - 1 - (double) row / PHASES;
                double distance = Math.sqrt(dx * dx + dy * dy);
                table[start + i] = distance < support ? (float) weight.applyAsDouble(distance) : 0;
                sum += table[start + i];
            }
            for (int i = 0; i < SIDE * SIDE; i++) {
                table[start + i] /= sum;
            }
        }
        return table;
    }

    double support() {
        return support;
    }

    /** The weight where the square of the distance is that many steps, which are not negative. */
    float at(float steps) {
        return weights[Math.min(STEPS, Float.floatToRawIntBits(steps + ROUNDER) - Float.floatToRawIntBits(ROUNDER))];
    }

    /**
     * For each phase down and across, the weights of the 4x4 pixels around the place, which sum to 1. Empty if the
     * filter does not suit such a square.
     */
    float[] squares() {
        return squares;
    }
}
