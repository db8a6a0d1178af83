package org.polymagick.internal.operator.pixels;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.kernel.exchange.ChannelMap;
import org.polymagick.internal.kernel.exchange.PixelAccess;
import org.polymagick.internal.kernel.exchange.SampleArray;
import org.polymagick.internal.operator.Operation;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.text.Decimals;
import org.polymagick.value.Channels;
import org.polymagick.value.Color;
import org.polymagick.value.Geometry;
import org.polymagick.value.Level;
import org.polymagick.value.Region;
import org.polymagick.value.Size;

/** Changes one pixel of the first frame. Only its row is copied, so this is quick in a loop. */
@Operator(example = "x: 0, y: 0, color: [1, 0.5, 0]")
public record SetPixel(
        @Param("the pixel's place, such as +10+5") @Nullable Geometry geometry,
        @Param("its column") @Nullable Integer x,
        @Param("its row") @Nullable Integer y,

        @Param("a colour, or a value for each channel in turn")
        PixelValue color,

        @Param(value = "the channels to change", orElse = "Default")
        Channels channel,

        @Param(value = "whether values run to 1 and not to 65535", orElse = "true")
        boolean normalize)
        implements Operation {

    /** A colour, or else bare values. */
    public record PixelValue(@Nullable Color color, double[] values) {
        public static PixelValue parse(String text) {
            return text.matches("[-+\\d.eE,\\s]+")
                    ? new PixelValue(
                            null,
                            Arrays.stream(text.split(",", -1))
                                    .mapToDouble(Decimals::parse)
                                    .toArray())
                    : new PixelValue(Color.parse(text), new double[0]);
        }
    }

    @Override
    public List<Image> apply(List<Image> frames) {
        Image image = frames.get(0);
        Region at = Rectangle.point(geometry, x, y, image);
        Color named = color.color();
        if (named != null && channel.isDefault()) {
            return Rectangle.withFirst(frames, PixelAccess.withColorAt(image, at.x(), at.y(), named));
        }
        ChannelMap map = Rectangle.mapOf(channel, image);
        if (named != null) {
            float[] samples = PixelAccess.read(Paint.canvas(new Size(1, 1), named), at.at(0, 0), map);
            return Rectangle.withFirst(frames, PixelAccess.write(image, at, map, SampleArray.from(samples)));
        }
        double[] values = Arrays.stream(color.values())
                .map(value -> normalize ? value : value / Level.QUANTUM)
                .toArray();
        return Rectangle.withFirst(
                frames,
                PixelAccess.write(
                        image, at, channel.isDefault() ? mapFor(values.length, image) : map, SampleArray.from(values)));
    }

    /** The values are the colours in turn, or one grey, and then alpha if one is left. */
    private static ChannelMap mapFor(int values, Image image) {
        String colors =
                image.shape().colors() == 4 ? "CMYK".substring(0, Math.min(4, values)) : values < 3 ? "I" : "RGB";
        return new ChannelMap(values > colors.length() ? colors + "A" : colors);
    }
}
