package org.polymagick.internal.operator.size;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.orient.Turn;
import org.polymagick.internal.kernel.resize.Resizing;
import org.polymagick.internal.operator.CanvasOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.value.Geometry;
import org.polymagick.value.Size;

/** Changes the size by removing or doubling the winding seams of pixels that hold the least detail. */
@Operator(option = "-liquid-rescale geometry", example = "'75x100%'")
public record LiquidRescale(
        @Param("size to fit, such as 640x480, 50% or 400x400^") @Nullable
        Geometry geometry,

        @Param(value = "exact width in pixels", min = 1) @Nullable
        Integer width,

        @Param(value = "exact height in pixels", min = 1) @Nullable
        Integer height,

        @Param(
                value = "most pixels that a seam steps aside in each row; 0 keeps it straight",
                orElse = "1",
                min = 0,
                max = 100)
        int deltaX,

        @Param(value = "how much a seam resists stepping aside", orElse = "0", min = 0, max = 1e9)
        double rigidity)
        implements CanvasOperator {

    @Override
    public Image apply(Image image) {
        Size size = TargetSize.of(image.size(), geometry, width, height);
        Job.current().limits().checkSize(size.width(), size.height());
        SeamCarving carving = new SeamCarving(deltaX, rigidity);
        Pixels pixels = carving.toWidth(image.pixels(), size.width());
        if (size.height() != image.height()) {
            pixels = Turn.TRANSPOSE.apply(carving.toWidth(Turn.TRANSPOSE.apply(pixels), size.height()));
        }
        boolean blends = size.width() > image.width() || size.height() > image.height();
        return blends ? Resizing.computed(image, pixels) : Resizing.moved(image, pixels);
    }
}
