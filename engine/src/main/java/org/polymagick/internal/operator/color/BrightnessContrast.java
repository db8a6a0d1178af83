package org.polymagick.internal.operator.color;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.tone.Curve;
import org.polymagick.internal.kernel.tone.Tone;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.syntax.Numbers;
import org.polymagick.value.Channels;

/** Shifts the levels, and spreads them from mid-grey or draws them to it. Both run from -100 to 100, and 0 is no change. */
@Operator(option = "-brightness-contrast levels", example = "brightness: 10, contrast: 20")
public record BrightnessContrast(
        @Param("brightness x contrast") @Nullable Numbers levels,
        @Param("percentage of the range to add") @Nullable Double brightness,

        @Param("-100 leaves flat grey, and 100 only black and white") @Nullable
        Double contrast,

        @Param(value = "channels to change", orElse = "Default")
        Channels channel)
        implements FrameOperator {

    @Override
    public Image apply(Image image) {
        Numbers given = Numbers.given(levels, 2, "brightness x contrast");
        double shift = given.get(0, brightness, 0) / 100;
        double gain = given.get(1, contrast, 0) / 100;
        double slope = gain < 0 ? Math.max(0, 1 + gain) : 1 / Math.max(1e-12, 1 - gain);
        return Tone.apply(image, channel, Curve.of(x -> (x + shift - 0.5) * slope + 0.5));
    }
}
