package org.polymagick.internal.operator.pixels;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.exchange.ChannelMap;
import org.polymagick.internal.kernel.exchange.PixelAccess;
import org.polymagick.internal.kernel.exchange.SampleArray;
import org.polymagick.internal.operator.Measure;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.value.Geometry;
import org.polymagick.value.Storage;

/** Gives the samples of a rectangle of the first frame, pixel after pixel: as a list or, with a storage, as an array. */
@Operator(example = "map: 'RGB', geometry: '1x1+0+0'")
public record GetPixels(
        @Param("the rectangle; by default the first row") @Nullable
        Geometry geometry,

        @Param(value = "its width", min = 1) @Nullable Integer width,
        @Param(value = "its height", min = 1) @Nullable Integer height,
        @Param("its first column") @Nullable Integer x,
        @Param("its first row") @Nullable Integer y,

        @Param("the samples of a pixel, in letters of RGBAOCYMKIP; by default the image's own") @Nullable
        ChannelMap map,

        @Param("whether a list's values run to 1 and not to 65535") @Nullable
        Boolean normalize,

        @Param("the kind of array to give in place of a list") @Nullable
        Storage storage)
        implements Measure<Object> {
    @Override
    public Object measure(List<Image> frames) {
        if (normalize != null && storage != null) {
            throw new IllegalArgumentException(
                    "give 'normalize' or 'storage', not both: each kind of array has its own range");
        }
        Image image = frames.get(0);
        float[] samples =
                PixelAccess.read(image, Rectangle.of(geometry, width, height, x, y, image), ChannelMap.of(map, image));
        return storage != null
                ? SampleArray.encode(samples, storage)
                : Rectangle.numbers(samples, Boolean.TRUE.equals(normalize));
    }
}
