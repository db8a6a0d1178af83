package org.polymagick.internal.operator.effect;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.morphology.Morpher;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.syntax.Kernel;
import org.polymagick.value.Channels;
import org.polymagick.value.Level;
import org.polymagick.value.MorphologyMethod;

/** Convolves with a kernel of your own. Its values are used as they are, so make them sum to 1 to keep the brightness, or set the attribute convolve:scale to '!'. */
@Operator(example = "coefficients: [0, -1, 0, -1, 5, -1, 0, -1, 0]")
@SuppressWarnings("ArrayRecordComponent") // Operators are applied once, and never compared.
public record Convolve(
        @Param("the values of a square kernel, row after row")
        double @Nullable [] coefficients,

        @Param(value = "channels to convolve", orElse = "Default")
        Channels channel,

        @Param("level that is added to each result, such as 50%; by default the attribute convolve:bias") @Nullable
        Level bias,

        @Param(value = "any kernel that Morphology takes, such as 'Sobel' or '3x1: 0.25,0.5,0.25'", fromFile = true)
        @Nullable
        Kernel kernel)
        implements FrameOperator {

    @Override
    public Image apply(Image image) {
        Morpher morpher = new Morpher(MorphologyMethod.CONVOLVE, chosenKernel(), 1, channel);
        return bias == null
                ? morpher.apply(image)
                : morpher.apply(image.with(Morpher.BIAS, bias)).with(Morpher.BIAS, image.find(Morpher.BIAS));
    }

    private Kernel chosenKernel() {
        if (kernel != null && coefficients == null) {
            return kernel;
        }
        if (kernel == null && coefficients != null) {
            return Kernel.square(coefficients);
        }
        throw new IllegalArgumentException("give either coefficients or a kernel");
    }
}
