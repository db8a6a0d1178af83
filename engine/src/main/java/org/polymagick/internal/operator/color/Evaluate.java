package org.polymagick.internal.operator.color;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.noise.Chance;
import org.polymagick.internal.kernel.noise.Grain;
import org.polymagick.internal.kernel.tone.Curve;
import org.polymagick.internal.kernel.tone.Tone;
import org.polymagick.internal.operator.Operation;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.value.Channels;
import org.polymagick.value.Evaluation;
import org.polymagick.value.Level;
import org.polymagick.value.Noise;

/** Does arithmetic between each sample and a number. */
@Operator(option = "-evaluate", example = "operator: 'Multiply', value: 1.2")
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
        Noise noise = noise();
        if (noise != null) {
            Grain grain = new Grain(noise, number);
            return Chance.each(frames, (frame, dice) -> grain.addTo(frame, channel, dice));
        }
        DoubleUnaryOperator formula = formula(number);
        Curve curve = Curve.of(x -> formula.applyAsDouble(level(x)) / TOP);
        return frames.stream().map(frame -> Tone.apply(frame, channel, curve)).toList();
    }

    /** A sample that stands for a 16-bit level is that level exactly. */
    private static double level(double sample) {
        int nearest = Samples.toShort((float) sample);
        return Samples.ofShort(nearest) == sample ? nearest : sample * TOP;
    }

    private @Nullable Noise noise() {
        return switch (operator) {
            case GAUSSIAN_NOISE -> Noise.GAUSSIAN;
            case IMPULSE_NOISE -> Noise.IMPULSE;
            case LAPLACIAN_NOISE -> Noise.LAPLACIAN;
            case MULTIPLICATIVE_NOISE -> Noise.MULTIPLICATIVE;
            case POISSON_NOISE -> Noise.POISSON;
            case UNIFORM_NOISE -> Noise.UNIFORM;
            default -> null;
        };
    }

    /** From level to level. */
    private DoubleUnaryOperator formula(double v) {
        if (operator == Evaluation.DIVIDE && v == 0) {
            throw new IllegalArgumentException("cannot divide by a value of 0");
        } else if ((operator == Evaluation.LOG || operator == Evaluation.INVERSE_LOG) && v <= -1) {
            throw new IllegalArgumentException(operator.keyword() + " needs a value above -1");
        }
        long bits = Math.round(v);
        return switch (operator) {
            case ABS -> x -> Math.abs(x + v);
            case ADD, SUM -> x -> x + v;
            case ADD_MODULUS -> x -> x + v - (TOP + 1) * Math.floor((x + v) / (TOP + 1));
            case AND -> x -> (double) (Math.round(x) & bits);
            case COSINE -> x -> TOP * (1 + Math.cos(2 * Math.PI * v * x / TOP)) / 2;
            case DIVIDE -> x -> x / v;
            case EXPONENTIAL -> x -> TOP * Math.exp(v * x / TOP);
            case INVERSE_LOG -> x -> v == 0 ? x : TOP * Math.expm1(Math.log1p(v) * x / TOP) / v;
            case LEFT_SHIFT -> x -> Math.scalb(x, (int) Math.rint(v));
            case LOG -> x -> v == 0 ? x : TOP * Math.log1p(Math.max(-1, v * x / TOP)) / Math.log1p(v);
            case MAX -> x -> Math.max(x, v);
            case MEAN, MEDIAN -> x -> (x + v) / 2;
            case MIN -> x -> Math.min(x, v);
            case MULTIPLY -> x -> x * v;
            case OR -> x -> (double) (Math.round(x) | bits);
            case POW -> x -> TOP * (x < 0 && v != Math.rint(v) ? -Math.pow(-x / TOP, v) : Math.pow(x / TOP, v));
            case RIGHT_SHIFT -> x -> Math.scalb(x, (int) Math.rint(-v));
            case ROOT_MEAN_SQUARE -> x -> Math.sqrt((x * x + v * v) / 2);
            case SET -> x -> v;
            case SINE -> x -> TOP * (1 + Math.sin(2 * Math.PI * v * x / TOP)) / 2;
            case SUBTRACT -> x -> x - v;
            case THRESHOLD -> x -> x > v ? TOP : 0;
            case THRESHOLD_BLACK -> x -> x > v ? x : 0;
            case THRESHOLD_WHITE -> x -> x > v ? TOP : x;
            case XOR -> x -> (double) (Math.round(x) ^ bits);
            default -> throw new IllegalStateException(operator + " is noise");
        };
    }
}
