package org.polymagick.internal.operator.composite;

import java.util.function.Supplier;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.kernel.color.Intensities;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.exchange.HiddenBits;
import org.polymagick.internal.operator.CanvasOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Raster;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Shape;

/**
 * Hides a grey copy of another picture in the lowest bits of this one, which gets a depth of 16. Only a lossless 16-bit
 * file keeps it. The mark's bits, highest plane first, go one to a pixel, in red, green and blue by turns; when the
 * pixels run out, the next higher bit of each is used.
 */
@Operator(option = "-stegano offset <image>", example = "image: mark, offset: 15")
public record Stegano(
        @Param("picture to hide") Image image,

        @Param(value = "pixels to skip before the first bit", orElse = "0", min = 0)
        int offset)
        implements CanvasOperator {

    @Override
    public Image apply(Image given) {
        Image cover = Layouts.inColor(given);
        long area = cover.area();
        if (offset >= area) {
            throw new IllegalArgumentException("an offset of " + offset + " is past the picture's " + area + " pixels");
        }
        long planes = HiddenBits.SPARE_BITS * area / image.area();
        if (planes < Byte.SIZE) {
            Fault.OPTION.warn("a " + cover.size() + " picture hides only the highest " + planes + " bits of a "
                    + image.size() + " mark; use a smaller mark");
        }
        Shape shape = cover.shape().withType(SampleType.SHORT);
        Pixels mark = Intensities.of(image);
        Supplier<Pixels> marked = () -> {
            Raster levels = mark.raster();
            return cover.pixels().map(shape, in -> (y, row) -> {
                in.read(y, row);
                hide(levels, shape, y, row);
            });
        };
        return cover.withPixels(Pixels.defer(shape, marked, cover.pixels(), mark))
                .with(Keys.DEPTH, 16);
    }

    /** The first {@code offset} pixels come last in the order of hiding, so a row is up to two runs. */
    private void hide(Raster mark, Shape shape, int y, float[][] row) {
        long area = shape.area();
        long start = (long) y * shape.width() - offset;
        int split = (int) Math.max(0, Math.min(shape.width(), -start));
        long end = HiddenBits.count(mark.shape().area(), area);
        for (int bit = 0; bit < HiddenBits.SPARE_BITS; bit++) {
            long first = start + bit * area;
            hideRun(mark, row, 0, (int) Math.max(0, Math.min(split, end - first - area)), first + area, bit);
            hideRun(mark, row, split, (int) Math.max(0, Math.min(shape.width(), end - first)), first + split, bit);
        }
    }

    /** Hides the mark's bits from number {@code first} on, stepping through the mark to spare a division at each. */
    private static void hideRun(Raster mark, float[][] row, int from, int to, long first, int bit) {
        int width = mark.shape().width();
        int height = mark.shape().height();
        int markX = (int) (first % width);
        int markY = (int) (first / width % height);
        int shift = HiddenBits.PLANES - 1 - (int) (first / width / height);
        for (int x = from; x < to; x++) {
            int level = Samples.toShort(Samples.clamp(mark.sample(markX, markY, 0)));
            float[] samples = row[HiddenBits.channel(first + x - from)];
            int cleared = Samples.toShort(Samples.clamp(samples[x])) & ~(1 << bit);
            samples[x] = Samples.ofShort(cleared | (((level >> shift) & 1) << bit));
            if (++markX == width) {
                markX = 0;
                if (++markY == height) {
                    markY = 0;
                    shift--;
                }
            }
        }
    }
}
