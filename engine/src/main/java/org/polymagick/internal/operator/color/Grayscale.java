package org.polymagick.internal.operator.color;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.Intensities;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.value.Intensity;

/** Makes the picture grey. */
@Operator(option = "-grayscale method", example = "'Rec601Luma'")
public record Grayscale(
        @Param("how a colour comes to a level, by default the image's intensity") @Nullable
        Intensity method) implements FrameOperator {

    @Override
    public Image apply(Image image) {
        return Intensities.gray(image, image.get(Intensities.METHOD, method));
    }
}
