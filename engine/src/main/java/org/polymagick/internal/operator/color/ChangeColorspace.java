package org.polymagick.internal.operator.color;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.value.Colorspace;

/** Converts the pixels to another colour space. An embedded ICC profile is applied first, and dropped. */
@Operator(name = "Colorspace", option = "-colorspace colorspace", example = "'Lab'")
public record ChangeColorspace(@Param("space to convert to") Colorspace colorspace) implements FrameOperator {

    @Override
    public Image apply(Image image) {
        return Layouts.inSpace(image, colorspace);
    }
}
