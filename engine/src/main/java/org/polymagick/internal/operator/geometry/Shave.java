package org.polymagick.internal.operator.geometry;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.kernel.crop.Window;
import org.polymagick.internal.operator.CanvasOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.value.Geometry;
import org.polymagick.value.Region;
import org.polymagick.value.Size;

/** Cuts equal margins off opposite edges. */
@Operator(option = "-shave geometry", example = "geometry: '10x5'")
public record Shave(
        @Param("thickness of the margins, such as 10, 10x5 or 5%") @Nullable
        Geometry geometry,

        @Param(value = "columns to cut off each side", min = 0) @Nullable
        Integer width,

        @Param(value = "rows to cut off the top and the bottom", min = 0) @Nullable
        Integer height)
        implements CanvasOperator {

    @Override
    public Image apply(Image image) {
        Size margins = Given.margins(image, geometry, width, height);
        if (2L * margins.width() >= image.width() || 2L * margins.height() >= image.height()) {
            Fault.OPTION.warn("geometry does not contain image: margins of " + margins + " leave nothing of the "
                    + image.size() + " image");
            return image;
        }
        int across = 2 * margins.width();
        int down = 2 * margins.height();
        Region kept = new Region(image.width() - across, image.height() - down, margins.width(), margins.height());
        return image.withMovedPixels(Window.of(image.pixels(), kept))
                .with(Keys.PAGE, Backdrop.grown(image.get(Keys.PAGE), -across, -down));
    }
}
