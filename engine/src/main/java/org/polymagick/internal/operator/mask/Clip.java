package org.polymagick.internal.operator.mask;

import java.awt.geom.AffineTransform;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.kernel.mask.WriteMask;
import org.polymagick.internal.kernel.raster.Canvas;
import org.polymagick.internal.kernel.raster.Ink;
import org.polymagick.internal.kernel.raster.Silhouette;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Color;

/**
 * Makes a path that Photoshop saved in the file the mask that later operators write through. {@code Mask()} removes it.
 */
@Operator(
        option = {"-clip-path id", "+clip-path id inside=false", "-clip"},
        example = "id: '#1'")
public record Clip(
        @Param("the path's name, or its number such as #2; by default the file's clipping path, or else the first")
        @Nullable
        String id,

        @Param(value = "whether changes take effect inside the path, or outside it", orElse = "true")
        boolean inside)
        implements FrameOperator {

    @Override
    public Image apply(Image image) {
        SavedPaths paths = new SavedPaths(image);
        if (paths.isEmpty()) {
            Fault.OPTION.warn("the image has no clipping path, so nothing is clipped");
            return image;
        }
        Shape gray = new Shape(image.width(), image.height(), 1, false, SampleType.BYTE);
        Canvas mask = new Canvas(Image.of(Paint.solid(gray, new float[] {inside ? 0 : 1})));
        Silhouette area = new Silhouette(image.size(), image.get(Keys.ANTIALIAS))
                .add(paths.find(id), AffineTransform.getScaleInstance(image.width(), image.height()));
        mask.paint(area, Ink.of(inside ? Color.WHITE : Color.BLACK), 1, null);
        return image.with(WriteMask.MASK, mask.image());
    }
}
