package org.polymagick.internal.operator.pixels;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.exchange.PixelAccess;
import org.polymagick.internal.operator.Measure;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.value.Channels;
import org.polymagick.value.Geometry;

/** Gives one pixel of the first frame: red, green and blue, or the four inks, then alpha if there is any. */
@Operator(example = "x: 0, y: 0")
public record GetPixel(
        @Param("the pixel's place, such as +10+5") @Nullable Geometry geometry,
        @Param("its column") @Nullable Integer x,
        @Param("its row") @Nullable Integer y,

        @Param(value = "the channels to give", orElse = "Default")
        Channels channel,

        @Param(value = "whether values run to 1 and not to 65535", orElse = "true")
        boolean normalize)
        implements Measure<List<Number>> {
    @Override
    public List<Number> measure(List<Image> frames) {
        Image image = frames.get(0);
        return Rectangle.numbers(
                PixelAccess.read(image, Rectangle.point(geometry, x, y, image), Rectangle.mapOf(channel, image)),
                normalize);
    }
}
