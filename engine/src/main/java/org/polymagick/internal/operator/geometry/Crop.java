package org.polymagick.internal.operator.geometry;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.animation.Patches;
import org.polymagick.internal.kernel.crop.Cropping;
import org.polymagick.internal.kernel.crop.Tiling;
import org.polymagick.internal.operator.Operation;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.value.Geometry;
import org.polymagick.value.Gravity;
import org.polymagick.value.Level;

/**
 * Keeps a rectangle. Its offset counts from the corner of the page, where the result keeps its place: set the page to
 * {@code 0x0+0+0} to forget it. A ratio such as {@code 4:3} keeps the largest rectangle of that shape, {@code 3x2@} cuts
 * each frame into three by two tiles, and {@code !} makes the rectangle the new page.
 */
@Operator(example = "geometry: '100x100+10+20'")
public record Crop(
        @Param("rectangle to keep, such as 100x80+10+20, 50% or 16:9") @Nullable
        Geometry geometry,

        @Param(value = "its width", min = 0) @Nullable Integer width,
        @Param(value = "its height", min = 0) @Nullable Integer height,
        @Param("its offset across") @Nullable Integer x,
        @Param("its offset down") @Nullable Integer y,

        @Param("the fuzz attribute to leave on the result") @Nullable
        Level fuzz,

        @Param("side or corner that the offset counts from") @Nullable
        Gravity gravity)
        implements Operation {

    @Override
    public List<Image> apply(List<Image> frames) {
        return Patches.merged(frames).stream()
                .flatMap(frame -> cut(frame.overridden(Keys.FUZZ, fuzz)).stream())
                .toList();
    }

    private List<Image> cut(Image image) {
        Geometry wanted = Given.geometry(geometry, width, height, x, y);
        return wanted.has(Geometry.Flag.AREA)
                ? Tiling.byCount(image, wanted)
                : List.of(Cropping.crop(image, wanted, image.get(Keys.GRAVITY, gravity)));
    }
}
