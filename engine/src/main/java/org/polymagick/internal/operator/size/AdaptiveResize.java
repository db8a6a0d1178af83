package org.polymagick.internal.operator.size;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.operator.CanvasOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.value.Filter;
import org.polymagick.value.Geometry;
import org.polymagick.value.Interpolation;

/**
 * Changes the size a little and keeps edges sharp, by interpolating in triangles that follow them. Given a filter, a
 * support or a blur, it filters as Resize does instead.
 */
@Operator(option = "-adaptive-resize geometry", example = "'90%'")
public record AdaptiveResize(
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
        CanvasOperator method = filter == null && support == null && blur == 1
                ? new InterpolativeResize(geometry, width, height, Interpolation.MESH)
                : new Resize(geometry, width, height, filter, support, blur);
        return method.apply(image);
    }
}
