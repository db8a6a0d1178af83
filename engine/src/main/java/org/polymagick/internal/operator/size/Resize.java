package org.polymagick.internal.operator.size;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.resize.Resizing;
import org.polymagick.internal.operator.CanvasOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.value.Filter;
import org.polymagick.value.Geometry;

/**
 * Changes the size through a filter. The default is Lanczos, or Mitchell when enlarging and for grey, palette and
 * transparent pictures.
 */
@Operator(aliases = "Zoom", option = "-resize geometry", example = "geometry: '720x588', filter: 'Lanczos'")
public record Resize(
        @Param("size to fit, such as 640x480, 50% or 400x400^") @Nullable
        Geometry geometry,

        @Param(value = "exact width in pixels", min = 1) @Nullable
        Integer width,

        @Param(value = "exact height in pixels", min = 1) @Nullable
        Integer height,

        @Param("how neighbouring pixels are weighted") @Nullable
        Filter filter,

        @Param(value = "distance in pixels at which the filter is cut off", min = 0, max = 64) @Nullable
        Double support,

        @Param(value = "stretch of the filter: above 1 softens, below 1 sharpens", orElse = "1", min = 0, max = 1000)
        double blur)
        implements CanvasOperator {

    @Override
    public Image apply(Image image) {
        return Resizing.filtered(image, TargetSize.of(image.size(), geometry, width, height), filter, support, blur);
    }
}
