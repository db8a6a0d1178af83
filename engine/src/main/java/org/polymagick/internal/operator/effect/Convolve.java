package org.polymagick.internal.operator.effect;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.convolve.Convolution;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.value.Channels;
import org.polymagick.value.Kernel;
import org.polymagick.value.Level;

/** Convolves with a kernel of your own. Its values are used as they are, so make them sum to 1 to keep the brightness. */
@Operator(option = "-convolve", example = "coefficients: [0, -1, 0, -1, 5, -1, 0, -1, 0]")
@SuppressWarnings("ArrayRecordComponent") // Operators are applied once, and never compared.
public record Convolve(
        @Param("the values of a square kernel, row after row")
        double @Nullable [] coefficients,

        @Param(value = "channels to convolve", orElse = "Default")
        Channels channel,

        @Param(value = "level that is added to each result, such as 50%", orElse = "0")
        Level bias,

        @Param("a kernel of any size, such as '3x1: 0.25,0.5,0.25'") @Nullable
        Kernel kernel)
        implements FrameOperator {

    @Override
    public Image apply(Image image) {
        return Convolution.apply(image, chosenKernel(), bias.unit(), channel);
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
