package org.polymagick.internal.operator.threshold;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.ChannelChoice;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.kernel.paint.Stencil;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Channels;
import org.polymagick.value.Color;

/** Makes white the pixels whose every channel lies between those of two colours, and the others black. */
@Operator(example = "'start-color': '#802000', 'stop-color': '#ffc0c0'")
public record ColorThreshold(
        @Param(value = "one end of the range", orElse = "black")
        Color startColor,

        @Param(value = "the other end", orElse = "white") Color stopColor,

        @Param(value = "channels to compare; by default not alpha", orElse = "Default")
        Channels channel)
        implements FrameOperator {

    @Override
    public Image apply(Image image) {
        Image judged = Matching.comparable(ChannelChoice.prepare(image, channel), startColor, stopColor);
        Stencil within = Stencil.between(
                Paint.samples(startColor, judged),
                Paint.samples(stopColor, judged),
                ChannelChoice.chosen(judged.shape(), channel));
        Shape levels = new Shape(image.width(), image.height(), 1, false, SampleType.BYTE);
        return Shades.of(image, judged.pixels().map(levels, in -> {
            float[][] samples = judged.shape().newRow();
            boolean[] chosen = new boolean[levels.width()];
            return (y, row) -> {
                in.read(y, samples);
                within.mark(y, samples, chosen);
                for (int x = 0; x < chosen.length; x++) {
                    row[0][x] = chosen[x] ? 1 : 0;
                }
            };
        }));
    }
}
