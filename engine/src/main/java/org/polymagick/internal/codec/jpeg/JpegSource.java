package org.polymagick.internal.codec.jpeg;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Reduction;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Sequential;
import org.polymagick.internal.pixel.Shape;

/** The pixels of a file at its full size, or at a half, a quarter or an eighth. A strip is one row of MCUs. */
final class JpegSource extends Sequential<Coefficients[][]> {
    /** An int, and its share of the room to spare in its array. */
    private static final int TOKEN_BYTES = 6;

    /** A token seldom took fewer than 4 bits in the file. */
    private static final int MOST_GROWTH = 2 * TOKEN_BYTES;

    private final JpegFile file;
    private final List<Plane> planes;

    private JpegSource(JpegFile file, int reduction) {
        super(shapeOf(file.frame(), reduction), file.frame().mostDown() * Block.SIDE / reduction);
        this.file = file;
        this.planes = IntStream.range(0, file.frame().count())
                .mapToObj(c -> Plane.of(file.frame(), c, reduction))
                .toList();
    }

    /** The full pixels, which offer the reduced ones. */
    static Pixels pixelsOf(JpegFile file) {
        Map<Integer, Reduction> reductions = new ConcurrentHashMap<>();
        return Pixels.of(
                new JpegSource(file, 1),
                limit -> limit >= 2
                        ? reductions.computeIfAbsent(
                                Integer.highestOneBit((int) Math.min(limit, Block.SIDE)),
                                factor -> new Reduction(Pixels.of(new JpegSource(file, factor)), factor, 0, 0))
                        : null);
    }

    private static Shape shapeOf(Frame frame, int reduction) {
        return new Shape(
                Frame.divideUp(frame.width(), reduction),
                Frame.divideUp(frame.height(), reduction),
                frame.count(),
                false,
                SampleType.BYTE);
    }

    @Override
    protected Supplier<Coefficients[][]> start() {
        return new StripDecoder(file, planes, ReadAhead.STRETCH_BYTES);
    }

    @Override
    protected RowReader open(IntFunction<Coefficients[][]> strips) {
        int width = shape().width();
        Upsampler[] upsamplers = new Upsampler[planes.size()];
        Arrays.setAll(upsamplers, c -> {
            int rows = planes.get(c).blockRows();
            return new Upsampler(
                    planes.get(c), file.quantization().get(c), width, y -> strips.apply(y / rows)[c][y % rows]);
        });
        float[][] components = new float[upsamplers.length][];
        return (y, row) -> {
            for (int c = 0; c < components.length; c++) {
                components[c] = upsamplers[c].row(y);
            }
            file.model().toChannels(components, row, width);
            for (int c = 0; c < components.length; c++) {
                Samples.round(row[c], width, SampleType.BYTE);
            }
        };
    }

    @Override
    protected long bytesPerRow() {
        long dense = 0;
        long blocks = 0;
        for (Plane plane : planes) {
            blocks += (long) plane.blocks() * plane.blockRows();
            dense += (long) plane.stride() * plane.down().samples();
        }
        int rows = planes.get(0).down().pixels();
        long sparse =
                TOKEN_BYTES * blocks / rows + (long) MOST_GROWTH * file.data().limit() / shape().height();
        return Math.min(TOKEN_BYTES * dense / rows, sparse);
    }
}
