package org.polymagick.internal.codec.pcx;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.polymagick.internal.codec.BitFields;
import org.polymagick.internal.codec.HeaderReader;
import org.polymagick.internal.codec.IndexedLayout;
import org.polymagick.internal.codec.Lines;
import org.polymagick.internal.codec.PackedBits;
import org.polymagick.internal.codec.Packet;
import org.polymagick.internal.codec.PixelLayout;
import org.polymagick.internal.codec.SampleLayout;
import org.polymagick.internal.codec.SampleRows;
import org.polymagick.internal.image.Densities;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Fault;
import org.polymagick.value.Compression;
import org.polymagick.value.Density;
import org.polymagick.value.Size;

/** Reads one PCX image. */
final class PcxReader {
    static final int MAKER = 10;
    static final int HEADER_SIZE = 128;

    /** A byte from this value up counts the repeats of the next. */
    static final int RUN = 0xC0;

    /** What comes before a palette of 256 colours. */
    static final int PALETTE_MARK = 12;

    private static final int PALETTE_SIZE = 768;

    private final HeaderReader in;

    PcxReader(String format, ByteBuffer data) {
        in = new HeaderReader(format, data, ByteOrder.LITTLE_ENDIAN);
    }

    Image read() {
        in.expect(Character.toString(MAKER));
        boolean packed = in.skip(1).u8() != 0;
        int bits = in.u8();
        int left = in.u16();
        int top = in.u16();
        Size size = in.size(in.u16() - left + 1L, in.u16() - top + 1L);
        int across = in.u16();
        int down = in.u16();
        byte[] smallPalette = in.bytes(48);
        int planes = in.skip(1).u8();
        int planeLength = in.u16();
        boolean known = bits == 8
                ? planes == 1 || planes == 3 || planes == 4
                : Integer.bitCount(bits) == 1 && bits * planes <= 4;
        if (!known || planes == 0) {
            throw in.unsupported(planes + " planes of " + bits + " bits");
        } else if (planeLength < Lines.length(size.width(), bits, 1)) {
            throw in.damaged("rows of " + planeLength + " bytes cannot hold " + size.width() + " pixels");
        }
        in.seek(HEADER_SIZE);
        Lines lines = packed
                ? Packet.lines(in, planes * planeLength, size.height(), PcxReader::parse)
                : Lines.plain(in, planes * planeLength, size.height());
        Image image;
        if (bits < 8) {
            int[] table = SmallPalettes.table(smallPalette, bits, planes);
            image = gathered(lines, size.width(), bits, planes)
                    .image(size.width(), new IndexedLayout(PackedBits.big(8), table));
        } else {
            image = lines.image(
                    size.width(),
                    planes == 1 ? palette() : SampleLayout.planar(SampleRows.ofDepth(8), planes, planeLength));
        }
        image = image.with(Keys.SOURCE_COMPRESSION, packed ? Compression.RLE : Compression.NONE);
        // Some writers put the size of the picture in place of its density.
        return across == 0 || down == 0 || size.equals(new Size(across, down))
                ? image
                : Densities.withPerInch(image, new Density(across, down));
    }

    private static void parse(ByteBuffer data, int at, Packet packet) {
        int first = data.get(at) & 0xFF;
        if (first >= RUN) {
            packet.set(at + 1, 1, first - RUN);
        } else {
            packet.setLiterals(data, at, RUN, 0xFF);
        }
    }

    /** The palette ends the file, or follows the rows if something else does. Without one, the picture is grey. */
    private PixelLayout palette() {
        ByteBuffer data = in.data();
        int last = data.limit() - PALETTE_SIZE - 1;
        for (int at : new int[] {last, in.position()}) {
            if (at >= in.position() && at <= last && data.get(at) == PALETTE_MARK) {
                int[] table = IndexedLayout.table(in.seek(at + 1L).bytes(PALETTE_SIZE), 256, BitFields.RGB);
                return new IndexedLayout(PackedBits.big(8), table);
            }
        }
        if (in.sees(Character.toString(PALETTE_MARK))) {
            Fault.CORRUPT.warn("the " + in.format() + " file is truncated within its palette, so the picture is grey");
        }
        return BitFields.GRAY;
    }

    /** Lines with a byte for each pixel, to which every plane gives some bits. */
    private static Lines gathered(Lines lines, int width, int bits, int planes) {
        PackedBits packing = PackedBits.big(bits);
        int pixelsInPlane = lines.length() / planes * Byte.SIZE / bits;
        return new Lines(width, lines.count(), (index, bytes, at) -> {
            byte[] line = new byte[lines.length()];
            lines.read(index, line);
            for (int plane = 0; plane < planes; plane++) {
                for (int x = 0; x < width; x++) {
                    bytes[at + x] |= (byte) (packing.get(line, plane * pixelsInPlane + x) << (plane * bits));
                }
            }
        });
    }
}
