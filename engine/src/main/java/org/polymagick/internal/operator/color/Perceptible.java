package org.polymagick.internal.operator.color;

import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.operator.PointOperator;
import org.polymagick.value.Channels;
import org.polymagick.value.Level;

/** Moves the samples that are nearer to 0 than a level out to that level, so that they can be divided by. */
@Operator(option = "-perceptible epsilon", example = "epsilon: 1")
public record Perceptible(
        @Param(value = "the least size of a sample", orElse = "1e-12")
        Level epsilon,

        @Param(value = "channels to change", orElse = "Default")
        Channels channel)
        implements PointOperator {

    @Override
    public void apply(float[] samples, int count) {
        float least = (float) epsilon.unit();
        for (int i = 0; i < count; i++) {
            samples[i] = Math.abs(samples[i]) >= least ? samples[i] : samples[i] < 0 ? -least : least;
        }
    }
}
