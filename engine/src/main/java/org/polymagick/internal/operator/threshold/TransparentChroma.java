package org.polymagick.internal.operator.threshold;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.ChannelChoice;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.kernel.paint.Coat;
import org.polymagick.internal.kernel.paint.Stencil;
import org.polymagick.internal.operator.CanvasOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.value.Channels;
import org.polymagick.value.Color;
import org.polymagick.value.Level;

/** Makes transparent the pixels whose every colour channel lies between those of two colours, as for a green screen. */
@Operator(example = "low: 'rgb(0,120,0)', high: 'rgb(90,255,90)'")
public record TransparentChroma(
        @Param("one end of the range") Color low,
        @Param("the other end") Color high,

        @Param(value = "alpha that the pixels get, where 0 is transparent", orElse = "0")
        Level opacity,

        @Param(value = "change all other pixels instead", orElse = "false")
        boolean invert)
        implements CanvasOperator {

    @Override
    public Image apply(Image image) {
        Coat coat = Coat.ofAlpha(Matching.comparable(image, low, high), opacity);
        Image judged = coat.image();
        boolean[] colors = ChannelChoice.chosen(judged.shape(), Channels.DEFAULT);
        return coat.through(Stencil.between(Paint.samples(low, judged), Paint.samples(high, judged), colors)
                .inverted(invert));
    }
}
