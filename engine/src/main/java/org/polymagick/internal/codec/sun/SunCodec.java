package org.polymagick.internal.codec.sun;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import org.polymagick.internal.codec.Bilevel;
import org.polymagick.internal.codec.BitFields;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.Demands;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.HeaderReader;
import org.polymagick.internal.codec.ImageSeries;
import org.polymagick.internal.codec.IndexPacker;
import org.polymagick.internal.codec.IndexedLayout;
import org.polymagick.internal.codec.LinePacker;
import org.polymagick.internal.codec.Lines;
import org.polymagick.internal.codec.PackedBits;
import org.polymagick.internal.codec.Packet;
import org.polymagick.internal.codec.PixelLayout;
import org.polymagick.internal.codec.Runs;
import org.polymagick.internal.codec.SampleLayout;
import org.polymagick.internal.codec.SampleRows;
import org.polymagick.internal.codec.Spool;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Compression;
import org.polymagick.value.Size;

/** Sun raster, of 1, 8, 24 or 32 bits. */
@Format(
        names = {"SUN", "RAS"},
        mime = "image/x-sun-raster",
        magic = SunCodec.MAGIC,
        traits = {Trait.ALPHA, Trait.FRAMES})
public final class SunCodec implements Decoder, Encoder {
    static final String MAGIC = "Y\246j\225";

    private static final int STANDARD = 1;
    private static final int RUN_LENGTH = 2;
    private static final int RGB_ORDER = 3;
    private static final int RGB_MAP = 1;
    private static final byte ESCAPE = (byte) 0x80;
    private static final Bilevel BITS = new Bilevel(ByteOrder.BIG_ENDIAN, 1);
    private static final BitFields ABGR = new BitFields(PackedBits.big(32), 0xFF, 0xFF00, 0xFF_0000, 0xFF00_0000);

    @Override
    public List<Image> decode(ByteBuffer data, Attributes settings) {
        return ImageSeries.concatenated(
                new HeaderReader("Sun raster", data, ByteOrder.BIG_ENDIAN), in -> in.sees(MAGIC), SunCodec::frame);
    }

    private static Image frame(HeaderReader in) {
        in.expect(MAGIC);
        Size size = in.size(in.u32(), in.u32());
        int bits = in.i32();
        int type = in.skip(4).i32();
        int mapType = in.i32();
        byte[] map = in.bytes(in.u32());
        if (type < 0 || type > RGB_ORDER) {
            throw in.unsupported("encoding " + type);
        } else if (!Set.of(1, 4, 8, 24, 32).contains(bits)) {
            throw in.unsupported(bits + " bits in a pixel");
        }
        int length = Lines.length(size.width(), bits, 2);
        Lines lines = type == RUN_LENGTH
                ? Packet.lines(in, length, size.height(), SunCodec::parse)
                : Lines.plain(in, length, size.height());
        PixelLayout layout =
                switch (bits) {
                    case 24 -> type == RGB_ORDER ? BitFields.RGB : BitFields.BGR;
                    case 32 -> padded(type == RGB_ORDER ? BitFields.ARGB : ABGR, lines, size.width());
                    default -> indexed(bits, mapType == RGB_MAP ? map : new byte[0]);
                };
        return lines.image(size.width(), layout)
                .with(Keys.SOURCE_COMPRESSION, type == RUN_LENGTH ? Compression.RLE : Compression.NONE);
    }

    /** Sun left the first byte unused and ImageMagick puts alpha there, so only the pixels can tell which it is. */
    private static BitFields padded(BitFields fields, Lines lines, int width) {
        return fields.anySet(lines, width, -1) ? fields.withAlphaIfUsed(lines, width) : fields;
    }

    private static PixelLayout indexed(int bits, byte[] map) {
        int size = map.length / 3;
        if (size == 0) {
            return bits == 1 ? BITS : new IndexedLayout(PackedBits.big(bits), IndexedLayout.ramp(1 << bits));
        }
        PixelLayout planes = SampleLayout.planar(SampleRows.ofDepth(8), 3, size);
        return new IndexedLayout(PackedBits.big(bits), IndexedLayout.table(map, Math.min(size, 1 << bits), planes));
    }

    private static void parse(ByteBuffer data, int at, Packet packet) {
        if (data.get(at) != ESCAPE) {
            packet.setLiterals(data, at, ESCAPE, ESCAPE);
        } else if (at + 1 < data.limit() && data.get(at + 1) != 0) {
            packet.set(at + 2, 1, (data.get(at + 1) & 0xFF) + 1);
        } else {
            packet.set(at, 1, 1, at + 2);
        }
    }

    @Override
    public void encode(List<Image> frames, OutputStream out) throws IOException {
        for (Image image : frames) {
            boolean packed = Demands.compression(image, "SUN", Compression.NONE, Compression.RLE) == Compression.RLE;
            IndexPacker indexes = IndexPacker.of(image, 1, 8);
            byte[] map = indexes == null || indexes.bits() == 1 ? new byte[0] : indexes.planarTable();
            LinePacker packer = indexes == null
                    ? (image.hasAlpha() ? ABGR : BitFields.BGR)
                    : (indexes.bits() == 1 ? BITS : indexes);
            Pixels pixels = image.hasAlpha() ? blackWhereClear(image.pixels()) : image.pixels();
            Spool rows = new Spool();
            if (packed) {
                packer.write(pixels, 2, line -> new Runs(1, 3, 256).encode(line, SunCodec::write), rows);
            }
            long length = packed ? rows.size() : (long) Lines.length(image.width(), packer.bits(), 2) * image.height();
            out.write(ByteBuffer.allocate(32 + map.length)
                    .put(MAGIC.getBytes(StandardCharsets.ISO_8859_1))
                    .putInt(image.width())
                    .putInt(image.height())
                    .putInt(packer.bits())
                    .putInt(Demands.bytes(length, "SUN"))
                    .putInt(packed ? RUN_LENGTH : STANDARD)
                    .putInt(map.length > 0 ? RGB_MAP : 0)
                    .putInt(map.length)
                    .put(map)
                    .array());
            if (packed) {
                rows.writeTo(out);
            } else {
                packer.write(pixels, 2, out);
            }
        }
    }

    /** Hidden colours would make a wholly transparent picture look like one with no alpha: see {@link #padded}. */
    private static Pixels blackWhereClear(Pixels pixels) {
        Shape shape = pixels.shape();
        return pixels.map(shape, in -> (y, row) -> {
            in.read(y, row);
            for (int c = 0; c < shape.colors(); c++) {
                for (int x = 0; x < shape.width(); x++) {
                    row[c][x] = Samples.toByte(row[shape.colors()][x]) == 0 ? 0 : row[c][x];
                }
            }
        });
    }

    private static void write(byte[] line, int from, int count, boolean run, ByteBuffer out) {
        if (run) {
            out.put(ESCAPE).put((byte) (count - 1)).put(line[from]);
            return;
        }
        for (int i = from; i < from + count; i++) {
            out.put(line[i]);
            if (line[i] == ESCAPE) {
                out.put((byte) 0);
            }
        }
    }
}
