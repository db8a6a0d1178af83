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

/** Squeezes the whole range in between two levels. It undoes {@code Level} with the same numbers. */
@Operator(option = "+level levels", example = "'20%,80%'")
public record Levelize(
        @Param("black,white,gamma; a lone number is taken off both ends") @Nullable
        Numbers levels,

        @Param("level that black becomes") @Nullable Level blackPoint,
        @Param("level that white becomes") @Nullable Level whitePoint,

        @Param(value = "above 1 darkens the mid-tones", min = 0) @Nullable
        Double gamma,

        @Param(value = "channels to change", orElse = "Default")
        Channels channel)
        implements FrameOperator {

    @Override
    public Image apply(Image image) {
        return Tone.apply(
                image,
                channel,
                LevelRange.of(levels, blackPoint, whitePoint, gamma).squeeze());
    }
}
