package org.polymagick.internal.codec.tga;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.polymagick.internal.codec.Bilevel;
import org.polymagick.internal.codec.BitFields;
import org.polymagick.internal.codec.HeaderReader;
import org.polymagick.internal.codec.IndexedLayout;
import org.polymagick.internal.codec.Lines;
import org.polymagick.internal.codec.PackedBits;
import org.polymagick.internal.codec.Packet;
import org.polymagick.internal.codec.PixelLayout;
import org.polymagick.internal.codec.Texts;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.color.Premultiplied;
import org.polymagick.internal.kernel.orient.Turn;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Compression;
import org.polymagick.value.Orientation;

/** Reads a TGA file, and turns it upright. */
final class TgaReader {
    private static final int UNSTATED = -1;
    private static final BitFields GRAY_ALPHA = new BitFields(PackedBits.little(16), 0xFF, 0xFF00);

    private final HeaderReader in;
    private final TgaHeader header;
    private final int alphaKind;

    TgaReader(ByteBuffer data) {
        in = new HeaderReader("TGA", data, ByteOrder.LITTLE_ENDIAN);
        header = TgaHeader.read(in);
        alphaKind = alphaKind(in.data());
    }

    private static int alphaKind(ByteBuffer data) {
        int footer = data.limit() - TgaHeader.FOOTER_SIZE;
        int extension = footer > 0 && Texts.matches(data, footer + 8L, TgaHeader.SIGNATURE) ? data.getInt(footer) : 0;
        return extension > 0 && extension <= footer - TgaHeader.EXTENSION_SIZE
                ? data.get(extension + TgaHeader.EXTENSION_SIZE - 1) & 0xFF
                : UNSTATED;
    }

    Image read() {
        if (!header.isPlausible()) {
            throw in.damaged("its header gives type " + header.type() + " with " + header.width() + "x"
                    + header.height() + " pixels of " + header.bits() + " bits and " + header.mapSize() + " colours");
        } else if (header.has(TgaHeader.INTERLEAVED)) {
            throw in.unsupported("interleaved rows");
        }
        String comment = in.text(header.idLength());
        byte[] map = in.bytes((long) header.mapType() * header.mapSize() * ((header.mapBits() + 7) / 8));
        int bits = header.bits() == 15 ? 16 : header.bits();
        int length = Lines.length(header.width(), bits, 1);
        boolean packed = header.type() != header.kind();
        Lines lines = packed
                ? Packet.lines(in, length, header.height(), code((bits + 7) / 8))
                : Lines.plain(in, length, header.height());
        Image image = (header.has(TgaHeader.FROM_TOP) ? lines : lines.reversed())
                .image(header.width(), layout(lines, map))
                .with(Keys.SOURCE_COMPRESSION, packed ? Compression.RLE : Compression.NONE)
                .withProperty("comment", comment);
        if (alphaKind == TgaHeader.PREMULTIPLIED_ALPHA && image.hasAlpha()) {
            image = straightened(image);
        }
        return header.has(TgaHeader.FROM_RIGHT)
                ? Turn.upright(image.with(Keys.ORIENTATION, Orientation.TOP_RIGHT))
                : image;
    }

    private static Packet.Code code(int bytes) {
        return (data, at, packet) -> {
            int count = (data.get(at) & 0x7F) + 1;
            if (data.get(at) < 0) {
                packet.set(at + 1, bytes, count);
            } else {
                packet.set(at + 1, bytes * count, 1);
            }
        };
    }

    private PixelLayout layout(Lines lines, byte[] map) {
        if (header.kind() == TgaHeader.COLOR) {
            return colors(header.bits(), lines, header.width());
        } else if (header.kind() == TgaHeader.GRAY) {
            return switch (header.bits()) {
                case 1 -> new Bilevel(ByteOrder.BIG_ENDIAN, 0);
                case 8 -> BitFields.GRAY;
                default -> withMeantAlpha(GRAY_ALPHA, lines, header.width());
            };
        }
        Lines entries = new Lines(map.length, 1, (index, bytes, at) -> System.arraycopy(map, 0, bytes, at, map.length));
        int[] stored = IndexedLayout.table(map, header.mapSize(), colors(header.mapBits(), entries, header.mapSize()));
        int[] table = new int[header.mapFirst() + stored.length];
        Arrays.fill(table, stored[0]);
        System.arraycopy(stored, 0, table, header.mapFirst(), stored.length);
        return new IndexedLayout(PackedBits.little(header.bits()), table);
    }

    private BitFields colors(int bits, Lines lines, int width) {
        if (bits == 24) {
            return BitFields.BGR;
        } else if (bits == 32) {
            return withMeantAlpha(BitFields.BGRA, lines, width);
        }
        return bits == 16 && header.has(TgaHeader.ALPHA_BITS)
                ? withMeantAlpha(BitFields.ARGB1555, lines, width)
                : BitFields.ARGB1555.opaque();
    }

    /** Writers are careless with the header's count of alpha bits, so the extension area decides, or else the pixels. */
    private BitFields withMeantAlpha(BitFields fields, Lines lines, int width) {
        if (alphaKind == TgaHeader.STRAIGHT_ALPHA || alphaKind == TgaHeader.PREMULTIPLIED_ALPHA) {
            return fields;
        }
        // Some writers fill the extension area with zeros, which say "no alpha", whatever the pixels have.
        boolean open = alphaKind == UNSTATED || (alphaKind == 0 && header.has(TgaHeader.ALPHA_BITS));
        return open ? fields.withAlphaIfUsed(lines, width) : fields.opaque();
    }

    private static Image straightened(Image image) {
        Shape shape = image.shape().computed();
        return image.withPixels(image.pixels().map(shape, in -> (y, row) -> {
            in.read(y, row);
            Premultiplied.undo(row, shape);
        }));
    }
}
