package org.polymagick.internal.operator.geometry;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.kernel.animation.Patches;
import org.polymagick.internal.kernel.color.Fuzz;
import org.polymagick.internal.kernel.crop.Content;
import org.polymagick.internal.kernel.crop.Cropping;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.value.Level;
import org.polymagick.value.Region;

/** Cuts off the margins that have the colour of the corners. What is left keeps its place on the page, as after Crop. The frames of an animation all keep the same rectangle. */
@Operator(option = "-trim", example = "fuzz: '5%'")
public record Trim(
        @Param("how far a margin's colour may be from its corner's") @Nullable
        Level fuzz) implements FrameOperator {

    @Override
    public List<Image> apply(List<Image> frames) {
        if (!Patches.isAnimation(frames)) {
            return FrameOperator.super.apply(frames);
        }
        // All frames keep one rectangle; one that shrank alone would leave the frame before it showing.
        List<Image> whole = Patches.merged(frames);
        Region content =
                whole.stream().map(this::contentOf).reduce(Region::union).orElseThrow();
        return whole.stream().map(frame -> keep(frame, content)).toList();
    }

    @Override
    public Image apply(Image image) {
        return keep(image, contentOf(image));
    }

    private Region contentOf(Image image) {
        return Content.bounds(image, Fuzz.of(image, fuzz));
    }

    private static Image keep(Image image, Region content) {
        if (content.isEmpty()) {
            Fault.OPTION.warn("geometry does not contain image: the image is all one colour, so Trim leaves nothing");
            return Cropping.nothing(image);
        }
        return Cropping.cut(image, content);
    }
}
