package org.polymagick.internal.operator.size;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.resize.Resizing;
import org.polymagick.internal.kernel.sample.Interpolator;
import org.polymagick.internal.kernel.sample.Sampling;
import org.polymagick.internal.kernel.sample.Surround;
import org.polymagick.internal.operator.CanvasOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Geometry;
import org.polymagick.value.Interpolation;
import org.polymagick.value.Size;

/** Changes the size by interpolating at each new pixel's centre. It does not smooth, so great reductions alias. */
@Operator(option = "-interpolative-resize geometry", example = "geometry: '150%', interpolate: 'Catrom'")
public record InterpolativeResize(
        @Param("size to fit, such as 640x480, 50% or 400x400^") @Nullable
        Geometry geometry,

        @Param(value = "exact width in pixels", min = 1) @Nullable
        Integer width,

        @Param(value = "exact height in pixels", min = 1) @Nullable
        Integer height,

        @Param("how a colour is found between pixel centres") @Nullable
        Interpolation interpolate)
        implements CanvasOperator {

    @Override
    public Image apply(Image image) {
        Size size = TargetSize.of(image.size(), geometry, width, height);
        if (size.equals(image.size())) {
            return image;
        }
        Interpolation method = image.get(Sampling.INTERPOLATE, interpolate);
        Surround surround = Surround.of(image);
        double across = (double) image.width() / size.width();
        double down = (double) image.height() / size.height();
        Shape shape = image.shape().withSize(size).computed();
        return Resizing.computed(image, image.pixels().whole(shape, raster -> {
            Interpolator source = new Interpolator(surround, raster, method);
            return (y, row) -> {
                for (int x = 0; x < size.width(); x++) {
                    source.sample((x + 0.5) * across - 0.5, (y + 0.5) * down - 0.5, row, x);
                }
            };
        }));
    }
}
