package org.polymagick.internal.kernel.space;

import java.util.function.DoubleUnaryOperator;

/**
 * A smooth formula, interpolated from a table between 0 and 1 and computed outside. The table is fine enough for the
 * curves of colour spaces to be right within a third of a 16-bit step.
 */
public final class SampledCurve {
    /** Below this a root bends too sharply to be interpolated. */
    private static final float ROOT_FLOOR = 0.002f;

    private static final int STEPS = 1 << 14;

    private final DoubleUnaryOperator formula;
    private final float floor;
    private final float[] table = new float[STEPS + 2];

    private SampledCurve(DoubleUnaryOperator formula, float floor) {
        this.formula = formula;
        this.floor = floor;
        for (int i = 0; i < table.length; i++) {
            table[i] = (float) formula.applyAsDouble((double) i / STEPS);
        }
    }

    /** For a formula whose slope is bounded. */
    public static SampledCurve of(DoubleUnaryOperator formula) {
        return new SampledCurve(formula, 0);
    }

    /** For a formula that may rise vertically from 0, as a root does. */
    public static SampledCurve ofRoot(DoubleUnaryOperator formula) {
        return new SampledCurve(formula, ROOT_FLOOR);
    }

    public float at(float x) {
        if (!(x >= floor && x <= 1)) {
            return (float) formula.applyAsDouble(x);
        }
        float place = x * STEPS;
        int below = (int) place;
        return table[below] + (table[below + 1] - table[below]) * (place - below);
    }

    /** Replaces the first {@code count} samples. */
    public void apply(float[] samples, int count) {
        for (int i = 0; i < count; i++) {
            samples[i] = at(samples[i]);
        }
    }
}
