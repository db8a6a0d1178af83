package org.polymagick.internal.operator.analysis;

import java.util.List;
import java.util.stream.Stream;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.fourier.SpectrumImages;
import org.polymagick.internal.kernel.sample.Surround;
import org.polymagick.internal.operator.Operation;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.pixel.Pixels;

/**
 * Replaces each frame with two float frames of its spectrum, with the zero frequency at the centre. As in PerlMagick,
 * the frame first goes on by its virtual pixels to a square whose side is even.
 */
@Operator(
        option = {"-fft", "+fft magnitude=false"},
        example = "magnitude: true")
public record ForwardFourierTransform(
        @Param(value = "whether to give magnitude and phase, rather than real and imaginary parts", orElse = "true")
        boolean magnitude)
        implements Operation {
    @Override
    public List<Image> apply(List<Image> frames) {
        return frames.stream().flatMap(this::transform).toList();
    }

    private Stream<Image> transform(Image image) {
        int side = (Math.max(image.width(), image.height()) + 1) & ~1;
        Pixels square = Surround.of(image).padded(0, 0, side - image.width(), side - image.height());
        return SpectrumImages.forward(square, magnitude, image.get(SpectrumImages.SCALING)).stream()
                .map(part -> image.withPixels(part).with(Keys.PAGE, null).with(Keys.DEPTH, Float.SIZE));
    }
}
