package org.polymagick.internal.operator.color;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.kernel.tone.Curve;
import org.polymagick.internal.syntax.Numbers;
import org.polymagick.value.Level;

/** A black point, a white point and a gamma, as samples from 0 to 1. */
record LevelRange(double black, double white, double gamma) {
    /** Stands in for no distance between the points, and makes the line a step. */
    private static final double LEAST_SPAN = 1e-12;

    LevelRange {
        if (gamma < 0) {
            throw new IllegalArgumentException("the gamma cannot be negative");
        }
    }

    /** From the parameters of {@code Level}. A lone number in {@code levels} is taken off both ends. */
    static LevelRange of(
            @Nullable Numbers levels, @Nullable Level black, @Nullable Level white, @Nullable Double gamma) {
        Numbers given = Numbers.given(levels, 3, "black,white,gamma");
        Level low = given.level(0, new Level(0));
        Level high = given.level(1, new Level(1 - low.unit()));
        return new LevelRange(
                Objects.requireNonNullElse(black, low).unit(),
                Objects.requireNonNullElse(white, high).unit(),
                given.get(2, gamma, 1));
    }

    /** Takes the points to black and white. */
    Curve stretch() {
        double span = white == black ? LEAST_SPAN : white - black;
        return Curve.of(x -> brightened((x - black) / span));
    }

    /** Takes black and white to the points, and so undoes {@link #stretch}. */
    Curve squeeze() {
        return Curve.of(x -> black + (white - black) * (x < 0 || gamma == 1 ? x : Math.pow(x, gamma)));
    }

    private double brightened(double x) {
        return gamma == 0 ? 0 : x < 0 || gamma == 1 ? x : Math.pow(x, 1 / gamma);
    }
}
