package org.polymagick.internal.kernel.quantize;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Raster;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Color;
import org.polymagick.value.DitherMethod;

/**
 * Pixels with each colour replaced by the nearest in a palette.
 *
 * @param dither how each pixel's error is spread over its neighbours, which keeps the mean colour of an area
 */
public record Remapping(Pixels source, Palette palette, DitherMethod dither) {
    /** To the best palette of at most that many colours. Nothing is dithered if the picture's own colours fit. */
    public static Remapping reducing(Pixels source, int most, SampleType precision, DitherMethod dither) {
        Palette exact = Palette.exact(List.of(source), most, precision);
        return exact != null
                ? new Remapping(source, exact, DitherMethod.NONE)
                : new Remapping(source, Quantizer.approximate(List.of(source), most, precision, Search.USUAL), dither);
    }

    /** Hands each row's places in the palette to {@code sink}, in order and on the calling thread, in one reused array. */
    public void forEachRow(Consumer<int[]> sink) {
        int width = source.shape().width();
        int[] indexes = new int[width];
        if (dither == DitherMethod.RIEMERSMA) {
            Rgba.<int[]>scan(
                    source, precision(), CurveIndexer.SIDE, () -> new CurveIndexer(palette, width)::index, strip -> {
                        for (int from = 0; from < strip.length; from += width) {
                            System.arraycopy(strip, from, indexes, 0, width);
                            sink.accept(indexes);
                        }
                        return true;
                    });
            return;
        }
        RowIndexer indexer = new RowIndexer(palette, width, dither != DitherMethod.NONE);
        Rgba.scan(source, precision(), strip -> {
            for (int from = 0; from < strip.length; from += width) {
                indexer.index(strip, from, indexes);
                sink.accept(indexes);
            }
            return true;
        });
    }

    /** The result. It has colour and alpha channels if the source or the palette needs them. */
    public Pixels pixels() {
        Shape shape = shape();
        return dither == DitherMethod.NONE
                ? source.map(shape, in -> reader(in, shape))
                : Pixels.defer(shape, () -> stored(shape), source);
    }

    /** The palette's colours in order, in the layout of the result. The last is repeated to fill a square. */
    Pixels swatches() {
        int side = (int) Math.ceil(Math.sqrt(palette.size()));
        Shape shape = shape().withSize(side, side);
        return Pixels.generate(
                shape,
                () -> (y, row) -> expand(
                        IntStream.range(y * side, (y + 1) * side)
                                .map(i -> Math.min(i, palette.size() - 1))
                                .toArray(),
                        shape,
                        row));
    }

    private Shape shape() {
        Shape from = source.shape();
        List<Color> colors = palette.toColors();
        return new Shape(
                from.width(),
                from.height(),
                from.colors() == 1 && colors.stream().allMatch(Color::isGray) ? 1 : 3,
                from.alpha() || !colors.stream().allMatch(Color::isOpaque),
                precision());
    }

    private SampleType precision() {
        boolean bytes = Arrays.stream(palette.toArray()).allMatch(color -> color == Rgba.toBytePrecision(color));
        return bytes ? SampleType.BYTE : SampleType.SHORT;
    }

    private RowReader reader(RowReader in, Shape shape) {
        Shape from = source.shape();
        Shape rounded = shape.type() == SampleType.BYTE ? from.withType(SampleType.BYTE) : from;
        RowIndexer indexer = new RowIndexer(palette, from.width(), false);
        long[] colors = new long[from.width()];
        int[] indexes = new int[from.width()];
        return (y, row) -> {
            in.read(y, row);
            Rgba.pack(row, rounded, colors, 0);
            indexer.index(colors, 0, indexes);
            expand(indexes, shape, row);
        };
    }

    /** Error diffusion cannot start in the middle, so its result is stored. */
    private Pixels stored(Shape shape) {
        Raster.Builder builder = Raster.builder(shape);
        float[][] row = shape.newRow();
        int[] y = {0};
        forEachRow(indexes -> {
            expand(indexes, shape, row);
            builder.write(y[0]++, row);
        });
        return Pixels.of(builder.build());
    }

    private void expand(int[] indexes, Shape shape, float[][] row) {
        for (int c = 0; c < shape.channels(); c++) {
            int channel = c == shape.colors() ? Rgba.ALPHA : c;
            for (int x = 0; x < indexes.length; x++) {
                row[c][x] = Samples.ofShort(Rgba.channel(palette.get(indexes[x]), channel));
            }
        }
    }
}
