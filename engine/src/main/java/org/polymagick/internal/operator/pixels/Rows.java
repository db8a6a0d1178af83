package org.polymagick.internal.operator.pixels;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.exchange.ChannelMap;
import org.polymagick.internal.operator.Measure;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.pixel.Raster;
import org.polymagick.internal.pixel.Shape;

/** Gives the first frame's rows to iterate over, each an array of floats from 0 to 1. The frame is stored for it. */
@Operator(example = "'RGB'")
public record Rows(
        @Param("the samples of a pixel, in letters of RGBAOCYMKIP; by default the image's own") @Nullable
        ChannelMap map)
        implements Measure<Iterable<float[]>> {
    @Override
    public Iterable<float[]> measure(List<Image> frames) {
        ChannelMap letters = ChannelMap.of(map, frames.get(0));
        Raster raster = letters.fit(frames.get(0)).pixels().raster();
        Shape shape = raster.shape();
        return () -> {
            float[][] row = shape.newRow();
            return IntStream.range(0, shape.height())
                    .mapToObj(y -> {
                        float[] samples = new float[shape.width() * letters.length()];
                        raster.read(y, row);
                        letters.export(row, shape, shape.width(), samples, 0);
                        return samples;
                    })
                    .iterator();
        };
    }
}
