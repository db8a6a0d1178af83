package org.polymagick.internal.operator.effect;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.denoise.ModeSeeker;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.syntax.Numbers;
import org.polymagick.value.Level;

/** Moves each colour to the middle of the cluster of like pixels that it belongs to, which flattens areas and keeps edges. */
@Operator(option = "-mean-shift geometry", example = "'7x7+10%'")
public record MeanShift(
        @Param("width, height and distance, such as 7x7+10%") @Nullable
        Numbers geometry,

        @Param(value = "width of the window; by default its height, or 5", min = 0) @Nullable
        Integer width,

        @Param(value = "height of the window; by default its width", min = 0) @Nullable
        Integer height,

        @Param("how far apart two colours of one cluster may be, by default 10%") @Nullable
        Level distance)
        implements FrameOperator {

    @Override
    public Image apply(Image image) {
        Numbers numbers = Numbers.given(geometry, 3, "WIDTHxHEIGHT+DISTANCE");
        Level level = distance != null ? distance : numbers.level(2, new Level(0.1));
        return ModeSeeker.apply(
                image,
                EffectGeometry.leadingWindow(numbers, width, height),
                EffectGeometry.notNegative(level.unit(), "distance"));
    }
}
