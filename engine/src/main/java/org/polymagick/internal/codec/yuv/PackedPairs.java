package org.polymagick.internal.codec.yuv;

import java.io.OutputStream;
import java.nio.ByteBuffer;
import org.polymagick.internal.codec.HeaderReader;
import org.polymagick.internal.codec.Lines;
import org.polymagick.internal.codec.Rows;
import org.polymagick.internal.codec.SampleRows;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Size;

/** Cb, Y, Cr and Y for each two pixels. The last pixel of an odd row makes a pair with itself. */
record PackedPairs(SampleRows samples) implements VideoLayout {
    private static final int[] IN_ORDER = {0, 1, 2, 3};

    @Override
    public Image read(HeaderReader in, Size size) {
        int bytes = samples.bytes();
        int pairs = (size.width() + 1) / 2;
        Lines lines = Lines.plain(in, Lines.length(pairs, 4 * Byte.SIZE * bytes, 1), size.height());
        Shape shape = new Shape(size.width(), size.height(), 3, false, samples.type());
        Pixels pixels = Pixels.generate(shape, () -> {
            ByteBuffer line = ByteBuffer.allocate(lines.length());
            return (y, row) -> {
                lines.read(y, line.array());
                samples.read(line, bytes, 2 * bytes, row[0], size.width());
                for (int c = 1; c < 3; c++) {
                    samples.read(line, 2L * bytes * (c - 1), 4 * bytes, row[c], pairs);
                    for (int x = size.width() - 1; x > 0; x--) {
                        row[c][x] = row[c][x / 2];
                    }
                }
            };
        });
        return VideoLayout.image(pixels, samples);
    }

    @Override
    public void write(Pixels ycbcr, OutputStream out) {
        Rows.write(ycbcr, row -> pack(row, ycbcr.shape().width()), out);
    }

    private byte[] pack(float[][] row, int width) {
        float[][] pairs = new float[IN_ORDER.length][(width + 1) / 2];
        for (int left = 0; left < width; left += 2) {
            int right = Math.min(left + 1, width - 1);
            pairs[0][left / 2] = (row[1][left] + row[1][right]) / 2;
            pairs[1][left / 2] = row[0][left];
            pairs[2][left / 2] = (row[2][left] + row[2][right]) / 2;
            pairs[3][left / 2] = row[0][right];
        }
        return samples.pack(pairs, IN_ORDER, pairs[0].length);
    }
}
