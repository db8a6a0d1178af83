package org.polymagick.internal.operator.effect;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.ChannelChoice;
import org.polymagick.internal.kernel.statistic.LocalStatistic;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.syntax.Numbers;
import org.polymagick.value.Channels;
import org.polymagick.value.Size;
import org.polymagick.value.StatisticType;

/** Replaces each sample with a statistic of the window around it. */
@Operator(option = "-statistic type geometry", example = "geometry: '5x5', type: 'Maximum'")
public record Statistic(
        @Param("size of the window, such as 3x3") @Nullable Numbers geometry,

        @Param(value = "width of the window; by default its height, or 5", min = 0) @Nullable
        Integer width,

        @Param(value = "height of the window; by default its width", min = 0) @Nullable
        Integer height,

        @Param(value = "channels to filter", orElse = "Default")
        Channels channel,

        @Param(value = "the statistic", orElse = "Median") StatisticType type)
        implements FrameOperator {

    @Override
    public Image apply(Image image) {
        Size size = EffectGeometry.window(geometry, width, height);
        return ChannelChoice.only(image, channel, chosen -> LocalStatistic.apply(chosen, type, size));
    }
}
