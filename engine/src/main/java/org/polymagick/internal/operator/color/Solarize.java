package org.polymagick.internal.operator.color;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.operator.PointOperator;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.value.Level;

/** Inverts the samples above a threshold, as overexposed film does. */
@Operator(option = "-solarize threshold", example = "'60%'")
public record Solarize(
        @Param(value = "level above which samples invert", orElse = "50%")
        Level geometry,

        @Param("the same, by name") @Nullable Level threshold)
        implements PointOperator {

    @Override
    public void apply(float[] samples, int count) {
        float limit = Samples.ofShort(1)
                * (float) (Objects.requireNonNullElse(threshold, geometry).unit() * Level.QUANTUM);
        for (int i = 0; i < count; i++) {
            samples[i] = samples[i] > limit ? 1 - samples[i] : samples[i];
        }
    }
}
