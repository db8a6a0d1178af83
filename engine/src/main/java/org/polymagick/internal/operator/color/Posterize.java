package org.polymagick.internal.operator.color;

import java.util.stream.IntStream;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.Planes;
import org.polymagick.internal.kernel.quantize.Dithering;
import org.polymagick.internal.kernel.quantize.Palette;
import org.polymagick.internal.kernel.quantize.Remapping;
import org.polymagick.internal.kernel.tone.Curve;
import org.polymagick.internal.kernel.tone.Tone;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.value.Channels;
import org.polymagick.value.Color;
import org.polymagick.value.DitherMethod;

/** Reduces each colour channel to a few evenly spaced levels. */
@Operator(option = "-posterize levels [dither]", example = "levels: 4")
public record Posterize(
        @Param(value = "levels in each channel", orElse = "3", min = 2, max = 65_536)
        int levels,

        @Param(value = "spread each pixel's error over its neighbours", orElse = "false")
        boolean dither)
        implements FrameOperator {

    @Override
    public Image apply(Image image) {
        double steps = levels - 1;
        if (!dither) {
            return Tone.apply(image, Channels.DEFAULT, Curve.of(x -> Math.floor(x * steps + 0.5) / steps));
        }
        // The nearest colour of a lattice is the nearest level in each channel, so no palette of levels^3 is needed.
        Palette grays = Palette.of(IntStream.range(0, levels)
                .mapToObj(i -> Color.rgb(i / steps, i / steps, i / steps))
                .toList());
        DitherMethod method = Dithering.of(image, DitherMethod.DEFAULT);
        Image result = image;
        for (int c = 0; c < image.shape().colors(); c++) {
            result = Planes.replaced(result, c, new Remapping(Planes.of(image, c), grays, method).pixels());
        }
        return result;
    }
}
