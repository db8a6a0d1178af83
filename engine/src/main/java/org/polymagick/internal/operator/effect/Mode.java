package org.polymagick.internal.operator.effect;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.syntax.Numbers;
import org.polymagick.value.Channels;
import org.polymagick.value.StatisticType;

/** Replaces each sample with the commonest in the window around it. */
@Operator(option = "-mode geometry", example = "'3x3'")
public record Mode(
        @Param("size of the window, such as 3x3") @Nullable Numbers geometry,

        @Param(value = "width of the window; by default its height, or 5", min = 0) @Nullable
        Integer width,

        @Param(value = "height of the window; by default its width", min = 0) @Nullable
        Integer height,

        @Param(value = "channels to filter", orElse = "Default")
        Channels channel)
        implements FrameOperator {

    @Override
    public Image apply(Image image) {
        return new Statistic(geometry, width, height, channel, StatisticType.MODE).apply(image);
    }
}
