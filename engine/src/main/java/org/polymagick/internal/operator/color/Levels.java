package org.polymagick.internal.operator.color;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.tone.Tone;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.syntax.Numbers;
import org.polymagick.value.Channels;
import org.polymagick.value.Level;

/** Stretches the levels between two points over the whole range, and applies a gamma. */
@Operator(name = "Level", example = "'10%,90%,1.2'")
public record Levels(
        @Param(value = "black,white,gamma; a lone number is taken off both ends", aliases = "level") @Nullable
        Numbers levels,

        @Param("level that becomes black") @Nullable Level blackPoint,
        @Param("level that becomes white") @Nullable Level whitePoint,

        @Param(value = "above 1 lightens the mid-tones", min = 0) @Nullable
        Double gamma,

        @Param(value = "channels to change", orElse = "Default")
        Channels channel)
        implements FrameOperator {

    @Override
    public Image apply(Image image) {
        return Tone.apply(
                image,
                channel,
                LevelRange.of(levels, blackPoint, whitePoint, gamma).stretch());
    }
}
