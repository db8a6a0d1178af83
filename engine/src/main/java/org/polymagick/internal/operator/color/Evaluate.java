package org.polymagick.internal.operator.color;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.noise.Chance;
import org.polymagick.internal.kernel.noise.Grain;
import org.polymagick.internal.kernel.tone.Arithmetic;
import org.polymagick.internal.kernel.tone.Curve;
import org.polymagick.internal.kernel.tone.Tone;
import org.polymagick.internal.operator.Operation;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.value.Channels;
import org.polymagick.value.Evaluation;
import org.polymagick.value.Level;
import org.polymagick.value.Noise;

/** Does arithmetic between each sample and a number. */
@Operator(option = "-evaluate operator value", example = "operator: 'Multiply', value: 1.2")
public record Evaluate(
        @Param(value = "the number: a level from 0 to 65535 or a share such as 40%, or a factor", orElse = "0")
        Level value,

        @Param(value = "what to do with it", orElse = "Set") Evaluation operator,

        @Param(value = "channels to change", orElse = "Default")
        Channels channel)
        implements Operation {

    private static final double TOP = Level.QUANTUM;

    @Override
    public List<Image> apply(List<Image> frames) {
        // The round trip through a share of the range must not leave a whole number a hair short.
        double number = BigDecimal.valueOf(value.unit() * TOP)
                .round(new MathContext(14))
                .doubleValue();
        Noise noise = Arithmetic.noiseOf(operator);
        if (noise != null) {
            Grain grain = new Grain(noise, number);
            return Chance.each(frames, (frame, dice) -> grain.addTo(frame, channel, dice));
        }
        DoubleUnaryOperator formula = formula(number);
        Curve curve = Curve.of(x -> formula.applyAsDouble(Arithmetic.level(x)) / TOP);
        return frames.stream().map(frame -> Tone.apply(frame, channel, curve)).toList();
    }

    /** From level to level. */
    private DoubleUnaryOperator formula(double v) {
        if (operator == Evaluation.DIVIDE && v == 0) {
            throw new IllegalArgumentException("cannot divide by a value of 0");
        } else if ((operator == Evaluation.LOG || operator == Evaluation.INVERSE_LOG) && v <= -1) {
            throw new IllegalArgumentException(operator.keyword() + " needs a value above -1");
        }
        DoubleBinaryOperator formula = Arithmetic.formulaOf(operator);
        return x -> formula.applyAsDouble(x, v);
    }
}
