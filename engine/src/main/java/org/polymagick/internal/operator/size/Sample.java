package org.polymagick.internal.operator.size;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.animation.Patches;
import org.polymagick.internal.kernel.resize.Resizing;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.value.Geometry;
import org.polymagick.value.Region;
import org.polymagick.value.Size;

/** Changes the size by dropping or repeating pixels, which makes no new colours. */
@Operator(option = "-sample geometry", example = "'400%'")
public record Sample(
        @Param("size to fit, such as 640x480, 50% or 400x400^") @Nullable
        Geometry geometry,

        @Param(value = "exact width in pixels", min = 1) @Nullable
        Integer width,

        @Param(value = "exact height in pixels", min = 1) @Nullable
        Integer height)
        implements FrameOperator {

    @Override
    public List<Image> apply(List<Image> frames) {
        if (!Patches.arePatches(frames)) {
            return FrameOperator.super.apply(frames);
        }
        Region canvas = frames.get(0).page();
        Size size = TargetSize.of(canvas.size(), geometry, width, height);
        return frames.stream().map(patch -> PatchSampling.sampled(patch, size)).toList();
    }

    @Override
    public Image apply(Image image) {
        return Resizing.sampled(image, TargetSize.of(image.size(), geometry, width, height));
    }
}
