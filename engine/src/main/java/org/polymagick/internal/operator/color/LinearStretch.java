package org.polymagick.internal.operator.color;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.histogram.Stretching;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.syntax.Numbers;
import org.polymagick.value.Channels;

/** Levels the picture so that a number of its darkest pixels are black and of its lightest are white. */
@Operator(option = "-linear-stretch levels", example = "'2%x1%'")
public record LinearStretch(
        @Param("darkest x lightest pixels to clip, as counts or percentages") @Nullable
        Numbers levels,

        @Param("pixels to make black") @Nullable Numbers blackPoint,
        @Param("pixels to make white") @Nullable Numbers whitePoint)
        implements FrameOperator {

    @Override
    public Image apply(Image image) {
        Tails tails = Tails.of(levels, image);
        double darkest = blackPoint == null ? tails.darkest() : Tails.count(blackPoint, image);
        double lightest = whitePoint == null ? tails.lightest() : Tails.count(whitePoint, image);
        // The pixel that sets a point is itself one of those clipped, so with none to clip that end stays.
        return Stretching.clipping(image, Channels.DEFAULT, Math.ceil(darkest) - 1, Math.ceil(lightest) - 1);
    }
}
