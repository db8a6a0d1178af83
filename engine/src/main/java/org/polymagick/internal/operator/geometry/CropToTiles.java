package org.polymagick.internal.operator.geometry;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.animation.Patches;
import org.polymagick.internal.kernel.crop.Tiling;
import org.polymagick.internal.operator.Operation;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.value.Geometry;
import org.polymagick.value.Gravity;

/**
 * Cuts each frame into tiles of a size such as {@code 256x256} or {@code 50%}, or into a number of them such as {@code
 * 3x2@}. A size with an offset keeps that one rectangle, as Crop does.
 */
@Operator(example = "geometry: '256x256'")
public record CropToTiles(
        @Param("size of a tile, or with @ their number and overlap")
        Geometry geometry,

        @Param("side or corner that an offset counts from") @Nullable
        Gravity gravity)
        implements Operation {

    @Override
    public List<Image> apply(List<Image> frames) {
        return Patches.merged(frames).stream()
                .flatMap(frame -> Tiling.crop(frame, geometry, frame.get(Keys.GRAVITY, gravity)).stream())
                .toList();
    }
}
