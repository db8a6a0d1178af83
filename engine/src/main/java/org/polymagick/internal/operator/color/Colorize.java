package org.polymagick.internal.operator.color;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.kernel.tone.Tone;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.syntax.Numbers;
import org.polymagick.value.Channels;
import org.polymagick.value.Color;

/** Blends a colour into every pixel. */
@Operator(option = "-colorize blend [fill]", example = "fill: 'navy', blend: '30%'")
public record Colorize(
        @Param(value = "colour to blend in", orElse = "black")
        Color fill,

        @Param(
                value = "percentage of the colour: one for all colours, or one for each channel and then alpha",
                orElse = "100%",
                aliases = "opacity")
        Numbers blend)
        implements FrameOperator {

    @Override
    public Image apply(Image image) {
        int colors = Math.max(3, image.shape().colors());
        blend.atMost(colors + 1, "the image's colours and alpha");
        Image source = Shares.ableToShow(image, fill, blend);
        Image target = blend.has(colors) && !fill.isOpaque() ? Layouts.withAlpha(source) : source;
        float[] samples = Paint.samples(fill, target);
        return Tone.byChannel(target, Channels.ALL, c -> {
            double share = c == target.shape().colors() ? blend.get(colors, 0) / 100 : Shares.of(blend, c);
            return new Linear(1 - share, share * samples[c]);
        });
    }
}
