package org.polymagick.internal.kernel.tone;

import java.util.function.DoubleUnaryOperator;

/** A function of one sample. It must not depend on a sample's place, since it may be run over a table of levels. */
@FunctionalInterface
public interface Curve {
    /** Replaces the first {@code count} samples. Results outside 0 to 1 are clamped afterwards. */
    void apply(float[] samples, int count);

    /** The curve of a formula. Tables make up for its being called sample by sample. */
    static Curve of(DoubleUnaryOperator formula) {
        return (samples, count) -> {
            for (int i = 0; i < count; i++) {
                samples[i] = (float) formula.applyAsDouble(samples[i]);
            }
        };
    }
}
