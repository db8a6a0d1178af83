package org.polymagick.internal.codec.miff;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.codec.SampleRows;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Shape;

/**
 * How a frame's pixels are stored.
 *
 * @param colormap red, green and blue of each entry, or null if pixels hold colours and not indexes
 * @param opacity whether alpha is stored inverted, as ImageMagick 5 and 6 do in run-length packets
 */
record MiffLayout(Shape shape, SampleRows samples, float @Nullable [][] colormap, boolean opacity) {
    private int indexBytes(int colors) {
        return Math.max(samples.bytes(), colors > 256 ? 2 : 1);
    }

    int pixelBytes() {
        int color = colormap == null ? shape.colors() * samples.bytes() : indexBytes(colormap[0].length);
        return color + (shape.alpha() ? samples.bytes() : 0);
    }

    int rowBytes() {
        return pixelBytes() * shape.width();
    }

    /** Reads a row of uncompressed pixels. */
    void read(ByteBuffer data, long from, float[][] row) {
        int width = shape.width();
        if (colormap == null) {
            samples.readPixels(data, from, row, shape.channels(), width);
        } else {
            lookUp(colormap, data, from, row);
        }
        for (int x = 0; opacity && x < width; x++) {
            row[shape.colors()][x] = Samples.ofShort(0xFFFF - Samples.toShort(row[shape.colors()][x]));
        }
    }

    private void lookUp(float[][] entries, ByteBuffer data, long from, float[][] row) {
        int indexBytes = indexBytes(entries[0].length);
        int stride = pixelBytes();
        for (int x = 0; x < shape.width(); x++) {
            long at = from + (long) x * stride;
            long index = 0;
            for (int i = 0; i < indexBytes && at + indexBytes <= data.limit(); i++) {
                index = (index << 8) | Byte.toUnsignedInt(data.get((int) at + i));
            }
            for (int c = 0; c < shape.colors(); c++) {
                row[c][x] = entries[c][index >= 0 && index < entries[0].length ? (int) index : 0];
            }
        }
        if (shape.alpha()) {
            samples.read(data, from + indexBytes, stride, row[shape.colors()], shape.width());
        }
    }
}
