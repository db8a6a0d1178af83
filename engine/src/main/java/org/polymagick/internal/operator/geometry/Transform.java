package org.polymagick.internal.operator.geometry;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.animation.Patches;
import org.polymagick.internal.kernel.resize.Resizing;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.operator.Producer;
import org.polymagick.value.Geometry;

/** Returns a copy that is cropped as by CropToTiles, and then resized. */
@Operator(example = "crop: '400x400+100+50', geometry: '50%'")
public record Transform(
        @Param("rectangle to keep, or the size of tiles") @Nullable
        Geometry crop,

        @Param("size to fit, such as 640x480 or 50%") @Nullable
        Geometry geometry)
        implements Producer {

    @Override
    public List<Image> produce(List<Image> frames) {
        List<Image> cropped = crop == null ? Patches.merged(frames) : new CropToTiles(crop, null).apply(frames);
        return cropped.stream().map(this::resized).toList();
    }

    private Image resized(Image image) {
        return geometry == null ? image : Resizing.filtered(image, geometry.fit(image.size()));
    }
}
