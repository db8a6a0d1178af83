package org.polymagick.internal.kernel.tone;

import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.value.Evaluation;
import org.polymagick.value.Level;
import org.polymagick.value.Noise;

/** The formulas of {@link Evaluation}, on levels from 0 to 65535. */
public final class Arithmetic {
    private static final double TOP = Level.QUANTUM;

    private Arithmetic() {}

    /** A sample that stands for a 16-bit level is that level exactly. */
    public static double level(double sample) {
        int nearest = Samples.toShort((float) sample);
        return Samples.ofShort(nearest) == sample ? nearest : sample * TOP;
    }

    /** The noise that the operator adds, if it is one of those that have no formula. */
    public static @Nullable Noise noiseOf(Evaluation operator) {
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

    /** From a level and a number to a level. */
    public static DoubleBinaryOperator formulaOf(Evaluation operator) {
        return switch (operator) {
            case ABS -> (x, v) -> Math.abs(x + v);
            case ADD, SUM -> (x, v) -> x + v;
            case ADD_MODULUS -> (x, v) -> x + v - (TOP + 1) * Math.floor((x + v) / (TOP + 1));
            case AND -> (x, v) -> (double) (Math.round(x) & Math.round(v));
            case COSINE -> (x, v) -> TOP * (1 + Math.cos(2 * Math.PI * v * x / TOP)) / 2;
            case DIVIDE -> (x, v) -> v == 0 ? x : x / v;
            case EXPONENTIAL -> (x, v) -> TOP * Math.exp(v * x / TOP);
            case INVERSE_LOG -> (x, v) -> v == 0 ? x : TOP * Math.expm1(Math.log1p(v) * x / TOP) / v;
            case LEFT_SHIFT -> (x, v) -> Math.scalb(x, (int) Math.rint(v));
            case LOG -> (x, v) -> v == 0 ? x : TOP * Math.log1p(Math.max(-1, v * x / TOP)) / Math.log1p(v);
            case MAX -> (x, v) -> Math.max(x, v);
            case MEAN, MEDIAN -> (x, v) -> (x + v) / 2;
            case MIN -> (x, v) -> Math.min(x, v);
            case MULTIPLY -> (x, v) -> x * v;
            case OR -> (x, v) -> (double) (Math.round(x) | Math.round(v));
            case POW -> (x, v) -> TOP * (x < 0 && v != Math.rint(v) ? -Math.pow(-x / TOP, v) : Math.pow(x / TOP, v));
            case RIGHT_SHIFT -> (x, v) -> Math.scalb(x, (int) Math.rint(-v));
            case ROOT_MEAN_SQUARE -> (x, v) -> Math.sqrt((x * x + v * v) / 2);
            case SET -> (x, v) -> v;
            case SINE -> (x, v) -> TOP * (1 + Math.sin(2 * Math.PI * v * x / TOP)) / 2;
            case SUBTRACT -> (x, v) -> x - v;
            case THRESHOLD -> (x, v) -> x > v ? TOP : 0;
            case THRESHOLD_BLACK -> (x, v) -> x > v ? x : 0;
            case THRESHOLD_WHITE -> (x, v) -> x > v ? TOP : x;
            case XOR -> (x, v) -> (double) (Math.round(x) ^ Math.round(v));
            default -> throw new IllegalStateException(operator + " is noise");
        };
    }
}
