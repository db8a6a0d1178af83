package org.polymagick.internal.operator.color;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.tone.Curve;
import org.polymagick.internal.kernel.tone.Tone;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.syntax.Numbers;
import org.polymagick.value.Channels;

/** Corrects gamma: above 1 lightens the mid-tones, below 1 darkens them, and 0 makes a channel black. */
@Operator(option = "-gamma gamma", example = "1.6")
public record Gamma(
        @Param("one gamma, or one each for red, green and blue") @Nullable
        Numbers gamma,

        @Param(value = "channels to change", orElse = "Default")
        Channels channel,

        @Param(value = "gamma of red", min = 0) @Nullable Double red,
        @Param(value = "gamma of green", min = 0) @Nullable Double green,
        @Param(value = "gamma of blue", min = 0) @Nullable Double blue)
        implements FrameOperator {

    @Override
    public Image apply(Image image) {
        Numbers given = Numbers.given(gamma, 3, "red,green,blue");
        double all = given.get(0, 1);
        double[] each = {given.get(0, red, all), given.get(1, green, all), given.get(2, blue, all)};
        if (each[0] == all && each[1] == all && each[2] == all) {
            return Tone.apply(image, channel, curve(all));
        }
        Image colored = Layouts.inColor(image);
        return Tone.byChannel(colored, channel, c -> curve(c < each.length ? each[c] : all));
    }

    private static Curve curve(double gamma) {
        return new LevelRange(0, 1, gamma).stretch();
    }
}
