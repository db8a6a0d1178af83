package org.polymagick.internal.operator.pixels;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.exchange.ChannelMap;
import org.polymagick.internal.kernel.exchange.PixelAccess;
import org.polymagick.internal.kernel.exchange.SampleArray;
import org.polymagick.internal.operator.Operation;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.value.Geometry;

/** Changes a rectangle of the first frame. The channels that the map leaves out stay as they are. */
@Operator(example = "geometry: '1x1+0+0', map: 'RGB', pixels: [1, 0.5, 0]")
public record SetPixels(
        @Param("the rectangle; by default the first row") @Nullable
        Geometry geometry,

        @Param(value = "its width", min = 1) @Nullable Integer width,
        @Param(value = "its height", min = 1) @Nullable Integer height,
        @Param("its first column") @Nullable Integer x,
        @Param("its first row") @Nullable Integer y,

        @Param("the samples of a pixel, in letters of RGBAOCYMKIP; by default the image's own") @Nullable
        ChannelMap map,

        @Param(value = "numbers from 0 to 1, or an array of unsigned bytes, shorts or ints", aliases = "color")
        SampleArray pixels)
        implements Operation {
    @Override
    public List<Image> apply(List<Image> frames) {
        Image image = frames.get(0);
        return Rectangle.withFirst(
                frames,
                PixelAccess.write(
                        image, Rectangle.of(geometry, width, height, x, y, image), ChannelMap.of(map, image), pixels));
    }
}
