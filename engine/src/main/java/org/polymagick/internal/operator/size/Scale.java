package org.polymagick.internal.operator.size;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.resize.Resampling;
import org.polymagick.internal.kernel.resize.Resizing;
import org.polymagick.internal.operator.CanvasOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.value.Geometry;
import org.polymagick.value.Size;

/** Changes the size by averaging the area that each new pixel covers. */
@Operator(option = "-scale geometry", example = "'25%'")
public record Scale(
        @Param("size to fit, such as 640x480, 50% or 400x400^") @Nullable
        Geometry geometry,

        @Param(value = "exact width in pixels", min = 1) @Nullable
        Integer width,

        @Param(value = "exact height in pixels", min = 1) @Nullable
        Integer height)
        implements CanvasOperator {

    @Override
    public Image apply(Image image) {
        Size size = TargetSize.of(image.size(), geometry, width, height);
        return size.equals(image.size()) ? image : Resizing.computed(image, Resampling.averaged(image.pixels(), size));
    }
}
