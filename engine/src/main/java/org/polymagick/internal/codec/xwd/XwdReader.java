package org.polymagick.internal.codec.xwd;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Set;
import org.polymagick.internal.codec.Bilevel;
import org.polymagick.internal.codec.BitFields;
import org.polymagick.internal.codec.HeaderReader;
import org.polymagick.internal.codec.IndexedLayout;
import org.polymagick.internal.codec.Lines;
import org.polymagick.internal.codec.PackedBits;
import org.polymagick.internal.codec.PixelLayout;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Size;

/** Reads a dump of any visual class. */
final class XwdReader {
    private XwdReader() {}

    static Image read(ByteBuffer data) {
        ByteOrder order = XwdHeader.orderOf(data);
        if (order == null) {
            throw Fault.CORRUPT.error("it does not start as an X11 window dump does");
        }
        HeaderReader in = new HeaderReader("XWD", data, order);
        long headerSize = in.u32();
        boolean planar = in.skip(4).i32() != XwdHeader.Z_PIXMAP;
        int depth = in.i32();
        Size size = in.size(in.u32(), in.u32());
        int skipped = in.i32();
        ByteOrder byteOrder = order(in.i32());
        int unit = in.i32() / Byte.SIZE;
        ByteOrder bitOrder = order(in.i32());
        int stated = in.skip(4).i32();
        int bits = planar ? 1 : stated;
        int length = in.i32();
        int visual = in.i32();
        int[] masks = {in.i32(), in.i32(), in.i32()};
        long colors = in.skip(8).u32();
        String name = in.seek(XwdHeader.SIZE).text(headerSize - XwdHeader.SIZE);
        ByteBuffer map =
                ByteBuffer.wrap(in.bytes(XwdHeader.COLOR_SIZE * colors)).order(order);
        boolean direct = visual >= XwdHeader.TRUE_COLOR && bits >= Byte.SIZE;
        if ((planar && depth > 1) || skipped != 0) {
            throw in.unsupported(skipped != 0 ? "an offset in its rows" : "bit planes");
        } else if (!Set.of(1, 4, 8, 16, 24, 32).contains(bits) || (!direct && depth > 16)) {
            throw in.unsupported(bits + " bits in a pixel of visual class " + visual);
        } else if (length < Lines.length(size.width(), bits, 1)) {
            throw in.damaged("rows of " + length + " bytes cannot hold " + size.width() + " pixels");
        }
        Lines lines = Lines.plain(in, length, size.height());
        if (bits == 1 && byteOrder != bitOrder && (unit == 2 || unit == 4)) {
            lines = swapped(lines, unit);
        }
        PackedBits packing = new PackedBits(bits, bits == 1 ? bitOrder : byteOrder);
        Image image = lines.image(size.width(), direct ? new BitFields(packing, masks) : indexed(packing, depth, map));
        return (direct && visual == XwdHeader.DIRECT_COLOR && colors > 0 ? mapped(image, masks, map) : image)
                .withProperty("comment", name);
    }

    private static ByteOrder order(int field) {
        return field == XwdHeader.HIGH_FIRST ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    }

    /** Turns the bytes of each unit round, so that they run the way that its bits do. */
    private static Lines swapped(Lines lines, int unit) {
        return new Lines(lines.length(), lines.count(), (index, bytes, at) -> {
            lines.fetcher().fetch(index, bytes, at);
            for (int first = at; first + unit <= at + lines.length(); first += unit) {
                for (int low = first, high = first + unit - 1; low < high; low++, high--) {
                    byte kept = bytes[low];
                    bytes[low] = bytes[high];
                    bytes[high] = kept;
                }
            }
        });
    }

    private static PixelLayout indexed(PackedBits packing, int depth, ByteBuffer map) {
        if (map.limit() == 0) {
            return depth == 1 && packing.bits() == 1
                    ? new Bilevel(packing.order(), 1)
                    : new IndexedLayout(packing, IndexedLayout.ramp(1 << depth));
        }
        int[] table = new int[1 << depth];
        Arrays.fill(table, IndexedLayout.rgb(0, 0, 0));
        int used = 1;
        for (int i = 0; i < map.limit() / XwdHeader.COLOR_SIZE; i++) {
            int pixel = map.getInt(i * XwdHeader.COLOR_SIZE) & (table.length - 1);
            table[pixel] = IndexedLayout.rgb(level(map, i, 0), level(map, i, 1), level(map, i, 2));
            used = Math.max(used, pixel + 1);
        }
        return new IndexedLayout(packing, Arrays.copyOf(table, used));
    }

    /** In the class DirectColor, each field is a place in its own channel of the map. */
    private static Image mapped(Image fields, int[] masks, ByteBuffer map) {
        Shape shape = fields.shape();
        int last = map.limit() / XwdHeader.COLOR_SIZE - 1;
        return fields.withPixels(fields.pixels().map(shape, in -> (y, row) -> {
            in.read(y, row);
            for (int c = 0; c < 3; c++) {
                long top = (1L << Integer.bitCount(masks[c])) - 1;
                for (int x = 0; x < shape.width(); x++) {
                    row[c][x] = Samples.ofByte(level(map, Math.min(last, Math.round(row[c][x] * top)), c));
                }
            }
        }));
    }

    private static int level(ByteBuffer map, int entry, int channel) {
        return map.getShort(entry * XwdHeader.COLOR_SIZE + 4 + 2 * channel) >> 8;
    }
}
