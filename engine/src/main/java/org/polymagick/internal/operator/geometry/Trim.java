package org.polymagick.internal.operator.geometry;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.kernel.color.Fuzz;
import org.polymagick.internal.kernel.crop.Content;
import org.polymagick.internal.kernel.crop.Cropping;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.value.Level;
import org.polymagick.value.Region;

/** Cuts off the margins that have the colour of the corners. What is left keeps its place on the page, as after Crop. */
@Operator(option = "-trim", example = "fuzz: '5%'")
public record Trim(
        @Param("how far a margin's colour may be from its corner's") @Nullable
        Level fuzz) implements FrameOperator {

    @Override
    public Image apply(Image image) {
        Region content = Content.bounds(image, Fuzz.of(image, fuzz));
        if (content.isEmpty()) {
            Fault.OPTION.warn("geometry does not contain image: the image is all one colour, so Trim leaves nothing");
            return Cropping.nothing(image);
        }
        return Cropping.cut(image, content);
    }
}
