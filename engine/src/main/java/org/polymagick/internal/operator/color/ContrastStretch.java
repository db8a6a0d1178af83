package org.polymagick.internal.operator.color;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.histogram.Stretching;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.syntax.Numbers;
import org.polymagick.value.Channels;

/** Makes some of the darkest pixels black and of the lightest white, and spreads the rest between. */
@Operator(option = "-contrast-stretch levels", example = "'2%x1%'")
public record ContrastStretch(
        @Param("darkest x lightest pixels to clip, as counts or percentages") @Nullable
        Numbers levels,

        @Param("pixels to make black") @Nullable Numbers blackPoint,
        @Param("pixels to keep below white") @Nullable Numbers whitePoint,

        @Param(value = "channels to stretch, each by itself; by default the colours together", orElse = "Default")
        Channels channel)
        implements FrameOperator {

    @Override
    public Image apply(Image image) {
        Tails tails = Tails.of(levels, image);
        return Stretching.clipping(
                image,
                channel,
                blackPoint == null ? tails.darkest() : Tails.count(blackPoint, image),
                whitePoint == null
                        ? tails.lightest()
                        : Math.max(0, Tails.pixels(image) - Tails.count(whitePoint, image)));
    }
}
