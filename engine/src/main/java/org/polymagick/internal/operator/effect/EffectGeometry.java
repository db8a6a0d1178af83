package org.polymagick.internal.operator.effect;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.convolve.Gaussian;
import org.polymagick.internal.syntax.Numbers;
import org.polymagick.value.Size;

/** Reads the geometries that many effects share, together with the single parameters that override them. */
final class EffectGeometry {

    private static final int USUAL_SIDE = 5;

    private EffectGeometry() {}

    /** From RADIUSxSIGMA. */
    static Gaussian gaussian(@Nullable Numbers geometry, @Nullable Double radius, @Nullable Double sigma) {
        return Gaussian.of(Numbers.plain(geometry, 2, "RADIUSxSIGMA in pixels"), radius, sigma);
    }

    /** From a WIDTHxHEIGHT that holds nothing else. */
    static Size window(@Nullable Numbers geometry, @Nullable Integer width, @Nullable Integer height) {
        return leadingWindow(Numbers.plain(geometry, 2, "WIDTHxHEIGHT in pixels"), width, height);
    }

    /** From the first two numbers. One side alone makes a square, and a side of 0 stands for 5. */
    static Size leadingWindow(Numbers numbers, @Nullable Integer width, @Nullable Integer height) {
        double across = numbers.get(0, width, numbers.get(1, height, 0));
        return new Size(side(across), side(numbers.get(1, height, across)));
    }

    private static int side(double pixels) {
        Job.current().limits().checkKernel(notNegative(pixels, "a window's width or height"));
        return pixels == 0 ? USUAL_SIDE : Math.max(1, (int) pixels);
    }

    /** A number that is a factor, or with a % a hundredth of one. */
    static double factor(Numbers numbers, int place, @Nullable Double given, double otherwise) {
        return given == null && numbers.isPercent(place)
                ? numbers.get(place, 0) / 100
                : numbers.get(place, given, otherwise);
    }

    /** The value, after refusing one below 0. */
    static double notNegative(double value, String name) {
        if (value < 0) {
            throw new IllegalArgumentException(name + " cannot be negative");
        }
        return value;
    }
}
