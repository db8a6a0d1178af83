package org.polymagick.internal.operator.color;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.ChannelChoice;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.kernel.tone.Tone;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.value.Channels;
import org.polymagick.value.Color;
import org.polymagick.value.Colorspace;

/** Stretches each channel so that two colours become black and white, or the other way round. */
@Operator(example = "'black-point': 'navy', 'white-point': 'gold', invert: true")
public record LevelColors(
        @Param(value = "turn black and white into the colours instead", orElse = "false")
        boolean invert,

        @Param(value = "colour at the dark end", orElse = "black")
        Color blackPoint,

        @Param(value = "colour at the light end", orElse = "white")
        Color whitePoint,

        @Param(value = "channels to change", orElse = "Default")
        Channels channel)
        implements FrameOperator {

    @Override
    public Image apply(Image image) {
        Image source = ChannelChoice.prepare(holding(holding(image, blackPoint), whitePoint), channel);
        float[] black = Paint.samples(blackPoint, source);
        float[] white = Paint.samples(whitePoint, source);
        // Of an ink, the light end is the low end.
        boolean inks = source.colorspace() == Colorspace.CMYK;
        return Tone.byChannel(source, channel, c -> {
            LevelRange range =
                    inks && c < 4 ? new LevelRange(white[c], black[c], 1) : new LevelRange(black[c], white[c], 1);
            return invert ? range.squeeze() : range.stretch();
        });
    }

    private Image holding(Image image, Color color) {
        return Layouts.ableToHold(image, channel.hasAlpha() ? color : color.withAlpha(1));
    }
}
