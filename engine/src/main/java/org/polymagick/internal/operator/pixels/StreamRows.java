package org.polymagick.internal.operator.pixels;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.exchange.ChannelMap;
import org.polymagick.internal.operator.CallbackFailure;
import org.polymagick.internal.operator.Measure;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.value.RowConsumer;

/**
 * Calls a function with the number and the samples of each row of each frame, without storing a large image. It gives
 * the number of rows.
 */
@Operator(name = "Stream", example = "map: 'I', callback: { y, samples -> samples[0] }")
public record StreamRows(
        @Param("takes the row's number and an array of floats from 0 to 1")
        RowConsumer callback,

        @Param("the samples of a pixel, in letters of RGBAOCYMKIP; by default the image's own") @Nullable
        ChannelMap map)
        implements Measure<Integer> {
    @Override
    public Integer measure(List<Image> frames) {
        for (Image frame : frames) {
            ChannelMap letters = ChannelMap.of(map, frame);
            Image image = letters.fit(frame);
            image.pixels().forEachRow((y, row) -> {
                float[] samples = new float[image.width() * letters.length()];
                letters.export(row, image.shape(), image.width(), samples, 0);
                try {
                    callback.accept(y, samples);
                } catch (RuntimeException e) {
                    throw new CallbackFailure(e);
                }
            });
        }
        return frames.stream().mapToInt(Image::height).sum();
    }
}
