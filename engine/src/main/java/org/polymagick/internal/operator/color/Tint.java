package org.polymagick.internal.operator.color;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.space.LumaWeights;
import org.polymagick.internal.kernel.tone.Curve;
import org.polymagick.internal.kernel.tone.Tone;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.syntax.Numbers;
import org.polymagick.value.Channels;
import org.polymagick.value.Color;

/** Shifts the mid-tones towards a colour, and leaves black and white as they are. */
@Operator(option = "-tint blend [fill]", example = "fill: 'orange', blend: '100%'")
public record Tint(
        @Param(value = "colour of the tint", orElse = "black")
        Color fill,

        @Param(
                value = "percentage of the colour, or one each for red, green and blue; 100 keeps the brightness",
                orElse = "100%",
                aliases = "opacity")
        Numbers blend)
        implements FrameOperator {

    @Override
    public Image apply(Image image) {
        blend.atMost(3, "red,green,blue");
        double[] color = {fill.red(), fill.green(), fill.blue()};
        double luma = LumaWeights.REC709.of(fill);
        return AsRgb.keeping(
                Shares.ableToShow(image, fill, blend),
                rgb -> Tone.byChannel(rgb, Channels.DEFAULT, c -> {
                    double shift = Shares.of(blend, c) * color[c] - luma;
                    return Curve.of(x -> x + shift * 4 * x * (1 - x));
                }));
    }
}
