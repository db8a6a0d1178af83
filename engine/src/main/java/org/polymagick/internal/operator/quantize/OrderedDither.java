package org.polymagick.internal.operator.quantize;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.ChannelChoice;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.operator.CanvasOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Channels;
import org.polymagick.value.Colorspace;

/**
 * Dithers each channel to a few levels with a fixed pattern, which stays still in an animation and compresses well. The
 * patterns are threshold, checks, the dispersed o2x2, o3x3, o4x4 and o8x8, the angled halftones h4x4a, h6x6a and h8x8a,
 * the upright ones h4x4o, h6x6o, h8x8o and h16x16o, and the black or white circles c5x5b, c5x5w, c6x6b, c6x6w, c7x7b and
 * c7x7w.
 */
@Operator(option = "-ordered-dither threshold", example = "threshold: 'o8x8,6'")
public record OrderedDither(
        @Param(
                value = "pattern, then the levels of all channels or of each, such as o8x8,8,8,4; 0 spares a channel",
                orElse = "o8x8")
        Screen threshold,

        @Param(value = "channels to change; by default not alpha", orElse = "Default")
        Channels channel)
        implements CanvasOperator {

    @Override
    public Image apply(Image given) {
        boolean parted = given.shape().colors() == 1 && channel.isDefault() && !threshold.isUniform();
        Image image = parted ? Layouts.inSpace(given, Colorspace.SRGB) : ChannelChoice.prepare(given, channel);
        boolean[] chosen = ChannelChoice.chosen(image.shape(), channel);
        int[] levels = new int[chosen.length];
        for (int c = 0, nth = 0; c < chosen.length; c++) {
            levels[c] = chosen[c] ? threshold.levels(nth++) : 0;
        }
        Shape shape = image.shape().computed();
        return image.withPixels(image.pixels().map(shape, in -> (y, row) -> {
            in.read(y, row);
            for (int c = 0; c < levels.length; c++) {
                if (levels[c] > 0) {
                    threshold.dither(row[c], shape.width(), y, levels[c]);
                }
            }
        }));
    }
}
