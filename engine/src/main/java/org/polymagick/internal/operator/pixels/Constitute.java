package org.polymagick.internal.operator.pixels;

import java.util.ArrayList;
import java.util.List;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.kernel.exchange.ChannelMap;
import org.polymagick.internal.kernel.exchange.PixelAccess;
import org.polymagick.internal.kernel.exchange.SampleArray;
import org.polymagick.internal.kernel.noise.Chance;
import org.polymagick.internal.operator.Operation;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Region;

/** Appends an image that is made from samples. */
@Operator(example = "width: 2, height: 1, map: 'I', pixels: [0, 1]", allowsEmpty = true)
public record Constitute(
        @Param("numbers from 0 to 1, or an array of unsigned bytes, shorts or ints")
        SampleArray pixels,

        @Param(value = "the width", min = 1, aliases = "columns")
        int width,

        @Param(value = "the height", min = 1, aliases = "rows")
        int height,

        @Param(value = "the samples of a pixel, in letters of RGBAOCYMKIP", orElse = "RGB")
        ChannelMap map)
        implements Operation {
    @Override
    public List<Image> apply(List<Image> frames) {
        int colors = map.letters().matches(".*[CMYK].*") ? 4 : 1;
        Image blank =
                Image.of(Paint.solid(new Shape(width, height, colors, false, SampleType.BYTE), new float[colors]));
        List<Image> all = new ArrayList<>(frames);
        Image made = Image.of(PixelAccess.write(blank, new Region(width, height, 0, 0), map, pixels)
                .pixels());
        all.add(frames.isEmpty() ? made : made.with(Chance.SEED, frames.get(0).find(Chance.SEED)));
        return all;
    }
}
