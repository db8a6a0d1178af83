package org.polymagick.internal.operator.effect;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.ChannelChoice;
import org.polymagick.internal.kernel.denoise.WaveletShrinkage;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.syntax.Numbers;
import org.polymagick.value.Channels;
import org.polymagick.value.Level;

/** Removes noise at five scales, and keeps the detail that stands above it. */
@Operator(option = "-wavelet-denoise geometry", example = "'5%'")
public record WaveletDenoise(
        @Param("threshold and softness, such as 5% or 5%x0.2") @Nullable
        Numbers geometry,

        @Param("size of the noise, by default 5%") @Nullable Level threshold,

        @Param(value = "share of the noise that stays, by default 0", min = 0, max = 1) @Nullable
        Double softness,

        @Param(value = "channels to clean", orElse = "Default")
        Channels channel)
        implements FrameOperator {
    private static final Level USUAL = new Level(0.05);

    @Override
    public Image apply(Image image) {
        Numbers numbers = Numbers.given(geometry, 2, "THRESHOLDxSOFTNESS");
        double noise = EffectGeometry.notNegative(
                (threshold != null ? threshold : numbers.level(0, USUAL)).unit(), "threshold");
        double kept = EffectGeometry.factor(numbers, 1, softness, 0);
        if (kept < 0 || kept > 1) {
            throw new IllegalArgumentException("softness must lie from 0 to 1");
        }
        return ChannelChoice.only(image, channel, chosen -> WaveletShrinkage.apply(chosen, noise, kept));
    }
}
