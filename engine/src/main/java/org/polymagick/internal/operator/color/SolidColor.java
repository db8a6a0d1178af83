package org.polymagick.internal.operator.color;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Profiles;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.value.Color;

/** Sets every pixel to one colour. */
@Operator(name = "Color", example = "'skyblue'")
public record SolidColor(
        @Param(value = "the colour", orElse = "none") Color color) implements FrameOperator {

    @Override
    public Image apply(Image image) {
        return Paint.filled(Layouts.withoutAlpha(image.withProfile(Profiles.ICC, null)), image.size(), color);
    }
}
