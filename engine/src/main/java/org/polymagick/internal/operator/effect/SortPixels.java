package org.polymagick.internal.operator.effect;

import java.util.Arrays;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.window.Luma;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.pixel.Shape;

/** Sorts the pixels of each row from dark to bright. Equally bright ones keep their order. */
@Operator(option = "-sort-pixels")
public record SortPixels() implements FrameOperator {

    @Override
    public Image apply(Image image) {
        Shape shape = image.shape();
        return image.withMovedPixels(image.pixels().map(shape, in -> {
            float[][] unsorted = shape.newRow();
            float[] luma = new float[shape.width()];
            long[] order = new long[shape.width()];
            return (y, row) -> {
                in.read(y, unsorted);
                Luma.of(unsorted, shape, luma);
                for (int x = 0; x < order.length; x++) {
                    order[x] = (long) comparable(luma[x]) << Integer.SIZE | x;
                }
                Arrays.sort(order);
                for (int c = 0; c < unsorted.length; c++) {
                    for (int x = 0; x < order.length; x++) {
                        row[c][x] = unsorted[c][(int) order[x]];
                    }
                }
            };
        }));
    }

    /** An integer that orders as the float does: the bits of negative floats run backwards. */
    private static int comparable(float value) {
        int bits = Float.floatToRawIntBits(value);
        return bits ^ (bits >> 31 >>> 1);
    }
}
