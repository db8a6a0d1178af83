package org.polymagick.internal.codec.pict;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.polymagick.internal.codec.PackBits;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Color;
import org.polymagick.value.Compression;
import org.polymagick.value.Region;

/** The rows of one bitmap in a file. */
final class PixelRows {
    /** Rows of more bytes have two for their packed length. */
    static final int LONGEST_WITH_SHORT_COUNT = 250;

    private static final int SHORTEST_PACKED = 8;

    private final PixelMap map;
    private final ByteBuffer data;
    private final int start;

    /** The bytes of the length before each row, or 0 if rows are not packed. */
    private final int countBytes;

    private final int wholeRows;

    /** Finds the rows, and leaves the buffer after them. */
    PixelRows(PixelMap map, ByteBuffer in, boolean mayBePacked) {
        this.map = map;
        this.data = in.duplicate();
        this.start = in.position();
        int height = map.bounds().height();
        boolean runs = mayBePacked && map.packing() != PixelMap.UNPACKED && map.packing() != PixelMap.THREE_BYTES;
        int stated = !runs || map.rowBytes() < SHORTEST_PACKED ? 0 : map.rowBytes() > LONGEST_WITH_SHORT_COUNT ? 2 : 1;
        // ImageMagick packs short rows too, and used to put one byte where two belong.
        boolean misfit = runs
                && map.bits() == Integer.SIZE
                && (stated == 0 || rowsWith(stated) < height)
                && rowsWith(1) == height;
        this.countBytes = misfit ? 1 : stated;
        this.wholeRows = rowsWith(countBytes);
        int end = start;
        for (int y = 0; y < wholeRows; y++) {
            end = endOfRow(end, countBytes);
        }
        in.position(wholeRows < height ? in.limit() : end);
    }

    int wholeRows() {
        return wholeRows;
    }

    private int rowsWith(int counts) {
        int rows = 0;
        for (int at = endOfRow(start, counts); at >= 0 && rows < map.bounds().height(); at = endOfRow(at, counts)) {
            rows++;
        }
        return rows;
    }

    /** Where the row that starts there ends, or -1 if none can. */
    private int endOfRow(int at, int counts) {
        if (counts > data.limit() - at) {
            return -1;
        }
        int length = counts == 0 ? lineBytes(false) : counts == 1 ? data.get(at) & 0xFF : data.getChar(at);
        boolean possible = counts == 0 || (length > 1 && length <= 2 * lineBytes(true) + 2 * SHORTEST_PACKED);
        return possible && length <= data.limit() - at - counts ? at + counts + length : -1;
    }

    private int lineBytes(boolean packed) {
        if (map.bits() < Integer.SIZE) {
            return map.rowBytes();
        }
        boolean three = packed ? !map.hasAlpha() : map.packing() == PixelMap.THREE_BYTES;
        return three
                ? 3 * map.bounds().width()
                : Math.max(packed ? 0 : map.rowBytes(), 4 * map.bounds().width());
    }

    /** The bitmap. The rows that the file lacks are white. */
    Image image() {
        Region bounds = map.bounds();
        Shape shape = new Shape(bounds.width(), bounds.height(), map.isGray() ? 1 : 3, map.hasAlpha(), SampleType.BYTE);
        List<Color> colors = Arrays.stream(map.palette())
                .limit(1L << map.bits())
                .mapToObj(rgb -> Color.rgb((rgb >> 16) / 255.0, (rgb >> 8 & 0xFF) / 255.0, (rgb & 0xFF) / 255.0))
                .toList();
        return Image.of(Pixels.generate(shape, () -> new Reader(shape)))
                .with(Keys.COLORMAP, colors.isEmpty() ? null : colors)
                .with(Keys.SOURCE_COMPRESSION, countBytes > 0 ? Compression.RLE : Compression.NONE);
    }

    private final class Reader implements RowReader {
        private final Shape shape;
        private final byte[] line = new byte[lineBytes(countBytes > 0)];
        private int offset = start;
        private int reached;

        Reader(Shape shape) {
            this.shape = shape;
        }

        @Override
        public void read(int y, float[][] row) {
            if (y >= wholeRows) {
                for (int c = 0; c < shape.channels(); c++) {
                    Arrays.fill(row[c], 0, shape.width(), 1);
                }
                return;
            }
            for (; reached < y; reached++) {
                offset = endOfRow(offset, countBytes);
            }
            if (countBytes == 0) {
                data.get(offset, line);
            } else {
                int unit = map.bits() == Short.SIZE ? Short.BYTES : 1;
                int count = new PackBits(data, (long) offset + countBytes, endOfRow(offset, countBytes), unit)
                        .read(line, 0, line.length);
                Arrays.fill(line, count, line.length, (byte) 0);
            }
            for (int c = 0; c < shape.channels(); c++) {
                unpack(c, row[c]);
            }
        }

        private void unpack(int channel, float[] samples) {
            int width = shape.width();
            int bits = map.bits();
            if (bits == Integer.SIZE) {
                // Alpha, or a byte in its place, comes first. Packed rows have one component after another.
                int size = line.length >= 4 * width ? 4 : 3;
                int place = size == 4 ? (channel + 1) % 4 : channel;
                Samples.unpack(line, countBytes > 0 ? place * width : place, countBytes > 0 ? 1 : size, samples, width);
            } else if (bits == Short.SIZE) {
                for (int x = 0; x < width; x++) {
                    samples[x] = ((line[2 * x] << 8 | (line[2 * x + 1] & 0xFF)) >> (10 - 5 * channel) & 31) / 31f;
                }
            } else {
                for (int x = 0, at = 0; x < width; x++, at += bits) {
                    int index = line[at >> 3] >> (8 - bits - (at & 7)) & ((1 << bits) - 1);
                    samples[x] = Samples.ofByte(map.palette()[index] >> (16 - 8 * channel));
                }
            }
        }
    }
}
