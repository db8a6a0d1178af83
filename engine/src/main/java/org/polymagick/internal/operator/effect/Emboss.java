package org.polymagick.internal.operator.effect;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.histogram.Stretching;
import org.polymagick.internal.kernel.relief.Embossing;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.syntax.Numbers;
import org.polymagick.value.Channels;

/** Makes the picture look stamped in relief, and then equalizes it. */
@Operator(example = "'0x1'")
public record Emboss(
        @Param("radius and sigma, such as 0x1") @Nullable Numbers geometry,

        @Param(value = "pixels that the kernel reaches; 0, the default, is as far as it matters", min = 0) @Nullable
        Double radius,

        @Param(value = "standard deviation in pixels, by default 1", min = 0) @Nullable
        Double sigma)
        implements FrameOperator {

    @Override
    public Image apply(Image image) {
        return Stretching.equalized(
                Embossing.apply(image, EffectGeometry.gaussian(geometry, radius, sigma)), Channels.DEFAULT);
    }
}
