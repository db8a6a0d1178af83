package org.polymagick.internal.codec.gif;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.Sequential;
import org.polymagick.internal.pixel.Shape;

/** The rows of one frame. Its strips are colour indexes, and are short where the data ends early. */
final class FramePixels extends Sequential<byte[]> {
    private static final int STRIP_PIXELS = 1 << 15;

    private final ColorTable table;
    private final boolean interlaced;
    private final Supplier<LzwDecoder> lzw;
    private final int rowsInStrip;

    private FramePixels(Shape shape, int rowsInStrip, ColorTable table, boolean interlaced, Supplier<LzwDecoder> lzw) {
        super(shape, rowsInStrip);
        this.rowsInStrip = rowsInStrip;
        this.table = table;
        this.interlaced = interlaced;
        this.lzw = lzw;
    }

    /** An interlaced frame is a single strip. */
    static Pixels of(Shape shape, ColorTable table, boolean interlaced, Supplier<LzwDecoder> lzw) {
        int rows = interlaced ? shape.height() : Math.max(1, STRIP_PIXELS / shape.width());
        return Pixels.of(new FramePixels(shape, rows, table, interlaced, lzw));
    }

    @Override
    protected long bytesPerRow() {
        return shape().width();
    }

    @Override
    protected Supplier<byte[]> start() {
        long stripBytes = (long) rowsInStrip * shape().width();
        Job.current().limits().checkMemory(stripBytes, "a GIF frame of " + shape().size());
        LzwDecoder decoder = lzw.get();
        long[] left = {(long) shape().width() * shape().height()};
        return () -> {
            int count = Math.toIntExact(Math.min(left[0], stripBytes));
            left[0] -= count;
            return decoder.read(count);
        };
    }

    @Override
    protected RowReader open(IntFunction<byte[]> strips) {
        int width = shape().width();
        float[][] samples = new float[shape().channels()][256];
        for (int c = 0; c < samples.length; c++) {
            for (int index = 0; index < 256; index++) {
                samples[c][index] = table.sample(index, c);
            }
        }
        return (y, row) -> {
            byte[] indexes = strips.apply(y / rowsInStrip);
            int from = width * (interlaced ? placeOf(y, indexes.length / width) : y % rowsInStrip);
            int count = Math.max(0, Math.min(width, indexes.length - from));
            for (int c = 0; c < samples.length; c++) {
                lookUp(indexes, from, samples[c], row[c], count);
                Arrays.fill(row[c], count, width, c == 3 ? 0 : samples[c][0]);
            }
        };
    }

    /** A row that the data does not reach repeats the one above it from an earlier pass. */
    private int placeOf(int y, int rowsPresent) {
        int source = y;
        while (source % 8 != 0 && Syntax.interlacedPlace(source, shape().height()) >= rowsPresent) {
            source -= Integer.lowestOneBit(source);
        }
        return Syntax.interlacedPlace(source, shape().height());
    }

    private static void lookUp(byte[] indexes, int from, float[] table, float[] samples, int count) {
        for (int x = 0; x < count; x++) {
            samples[x] = table[indexes[from + x] & 0xFF];
        }
    }
}
