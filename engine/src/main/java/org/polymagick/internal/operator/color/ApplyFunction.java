package org.polymagick.internal.operator.color;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.sample.Sampling;
import org.polymagick.internal.kernel.tone.Curve;
import org.polymagick.internal.kernel.tone.Tone;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.value.Channels;
import org.polymagick.value.ToneFunction;
import org.polymagick.value.VirtualPixel;

/** Passes each sample, taken from 0 to 1, through a polynomial, a sinusoid, an arc sine or an arc tangent. */
@Operator(
        name = "Function",
        option = "-function function parameters",
        example = "function: 'Polynomial', parameters: [4, -4, 1]")
public record ApplyFunction(
        @Param(
                "coefficients from the highest power down; or frequency, phase, amplitude, bias; or width or slope, centre, range, bias")
        double[] parameters,

        @Param(value = "the kind of function", orElse = "Polynomial")
        ToneFunction function,

        @Param("becomes the image's virtual-pixel attribute; the function itself reads no neighbours") @Nullable
        VirtualPixel virtualPixel,

        @Param(value = "channels to change", orElse = "Default")
        Channels channel)
        implements FrameOperator {

    @Override
    public Image apply(Image image) {
        if (parameters.length == 0 || (function != ToneFunction.POLYNOMIAL && parameters.length > 4)) {
            throw new IllegalArgumentException(function.keyword() + " takes "
                    + (function == ToneFunction.POLYNOMIAL ? "at least 1 parameter" : "1 to 4 parameters") + ", not "
                    + parameters.length);
        } else if (function == ToneFunction.ARC_SIN && parameters[0] == 0) {
            throw new IllegalArgumentException("the width of ArcSin cannot be 0");
        }
        return Tone.apply(image, channel, Curve.of(this::at)).overridden(Sampling.VIRTUAL_PIXEL, virtualPixel);
    }

    private double at(double x) {
        double first = parameters[0];
        double bias = parameter(3, 0.5);
        double centred = x - parameter(1, 0.5);
        return switch (function) {
            case POLYNOMIAL -> polynomial(x);
            case SINUSOID -> bias + parameter(2, 0.5) * Math.sin(2 * Math.PI * (first * x + parameter(1, 0) / 360));
            case ARC_SIN ->
                bias + parameter(2, 1) / Math.PI * Math.asin(Math.max(-1, Math.min(1, 2 * centred / first)));
            case ARC_TAN -> bias + parameter(2, 1) / Math.PI * Math.atan(Math.PI * first * centred);
        };
    }

    private double polynomial(double x) {
        double sum = 0;
        for (double coefficient : parameters) {
            sum = sum * x + coefficient;
        }
        return sum;
    }

    private double parameter(int index, double otherwise) {
        return index < parameters.length ? parameters[index] : otherwise;
    }
}
