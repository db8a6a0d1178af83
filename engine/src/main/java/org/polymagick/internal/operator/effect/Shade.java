package org.polymagick.internal.operator.effect;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.relief.Lighting;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.syntax.Numbers;

/** Shines a distant light on the picture, as if its brightness were height. */
@Operator(
        option = {"-shade geometry gray=true", "+shade geometry"},
        example = "azimuth: 120, elevation: 35, gray: true")
public record Shade(
        @Param("azimuth and elevation, such as 120x35") @Nullable
        Numbers geometry,

        @Param("degrees from the left, clockwise, to where the light is; by default 0") @Nullable
        Double azimuth,

        @Param("degrees of the light above the picture's plane; by default 0") @Nullable
        Double elevation,

        @Param(value = "whether to show the light alone, without the colours", orElse = "false")
        boolean gray)
        implements FrameOperator {

    @Override
    public Image apply(Image image) {
        Numbers numbers = Numbers.plain(geometry, 2, "AZIMUTHxELEVATION in degrees");
        return Lighting.apply(image, numbers.get(0, azimuth, 0), numbers.get(1, elevation, 0), gray);
    }
}
