package org.polymagick.internal.operator.analysis;

import java.util.List;
import org.polymagick.internal.image.Attribute;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Key;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.fourier.Phase;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.operator.Producer;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.pixel.Zip;
import org.polymagick.value.ComplexOperator;

/**
 * Does complex arithmetic on frames that come in pairs, as ForwardFourierTransform makes them, and gives a new pair of
 * float frames. With only one pair, it serves as both operands.
 */
@Operator(option = "-complex operator", example = "operator: 'Multiply'")
public record ComplexImages(@Param("the arithmetic to do") ComplexOperator operator) implements Producer {

    /** What ComplexImages adds to the squared magnitude of a divisor, to keep noise down in deconvolution. */
    @Attribute("complex:snr")
    public static final Key<Double> NOISE = Key.<Double>setting(0.0).only(share -> share >= 0, "0 or more");

    @Override
    public List<Image> produce(List<Image> frames) {
        if (frames.size() != 2 && frames.size() != 4) {
            throw new IllegalArgumentException("it takes two or four frames, but there are " + frames.size());
        }
        List<Image> parts = Parts.alike(frames);
        return List.of(part(parts, false), part(parts, true));
    }

    private Image part(List<Image> parts, boolean second) {
        Image first = parts.get(0);
        Shape shape = first.shape().withType(SampleType.FLOAT);
        double noise = first.get(NOISE);
        Pixels part = Zip.of(shape, parts.stream().map(Image::pixels).toList(), () -> (in, row) -> {
            for (int c = 0; c < shape.channels(); c++) {
                float[][] operands = {in[0][c], in[1][c], in[in.length - 2][c], in[in.length - 1][c]};
                compute(operands, noise, second, row[c]);
            }
        });
        return first.withPixels(part).with(Keys.DEPTH, Float.SIZE);
    }

    /** One part of the result for a + bi and c + di. */
    private void compute(float[][] operands, double noise, boolean second, float[] out) {
        for (int x = 0; x < operands[0].length; x++) {
            double a = operands[0][x];
            double b = operands[1][x];
            double c = operands[2][x];
            double d = operands[3][x];
            double value =
                    switch (operator) {
                        case ADD -> second ? b + d : a + c;
                        case SUBTRACT -> second ? b - d : a - c;
                        case MULTIPLY -> second ? a * d + b * c : a * c - b * d;
                        case DIVIDE ->
                            (second ? b * c - a * d : a * c + b * d) / (c * c + d * d + noise + Double.MIN_NORMAL);
                        case CONJUGATE -> second ? -b : a;
                        case MAGNITUDE_PHASE -> second ? Phase.of(a, b) : Math.sqrt(a * a + b * b);
                        case REAL_IMAGINARY -> a * (second ? Phase.sine(b) : Phase.cosine(b));
                    };
            out[x] = (float) value;
        }
    }
}
