package org.polymagick.internal.operator.analysis;

import java.util.ArrayList;
import java.util.List;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.fourier.SpectrumImages;
import org.polymagick.internal.operator.Operation;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.pixel.Pixels;

/** Replaces each two frames of a spectrum with the picture that has it. */
@Operator(
        option = {"-ift", "+ift magnitude=false"},
        example = "magnitude: true")
public record InverseFourierTransform(
        @Param(
                value = "whether the frames are magnitude and phase, rather than real and imaginary parts",
                orElse = "true")
        boolean magnitude)
        implements Operation {
    @Override
    public List<Image> apply(List<Image> frames) {
        if (frames.size() % 2 != 0) {
            throw new IllegalArgumentException("a spectrum takes two frames, but there are " + frames.size());
        }
        List<Image> pictures = new ArrayList<>();
        for (int i = 0; i < frames.size(); i += 2) {
            List<Image> pair = Parts.alike(frames.subList(i, i + 2));
            Image first = pair.get(0);
            Pixels picture = SpectrumImages.inverse(
                    first.pixels(), pair.get(1).pixels(), magnitude, first.get(SpectrumImages.SCALING));
            pictures.add(first.withPixels(picture).with(Keys.DEPTH, Math.min(Short.SIZE, first.get(Keys.DEPTH))));
        }
        return pictures;
    }
}
