package org.polymagick.internal.codec.sgi;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import org.polymagick.internal.codec.Damage;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.Demands;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.HeaderReader;
import org.polymagick.internal.codec.Lines;
import org.polymagick.internal.codec.Packet;
import org.polymagick.internal.codec.Rows;
import org.polymagick.internal.codec.Runs;
import org.polymagick.internal.codec.SampleLayout;
import org.polymagick.internal.codec.SampleRows;
import org.polymagick.internal.codec.Spool;
import org.polymagick.internal.codec.Texts;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Compression;

/** Silicon Graphics image, of 8 or 16 bits. */
@Format(
        names = "SGI",
        mime = "image/sgi",
        magic = {SgiCodec.MAGIC + "\0", SgiCodec.MAGIC + "\1"},
        traits = Trait.ALPHA)
public final class SgiCodec implements Decoder, Encoder {
    static final String MAGIC = "\1\332";

    private static final int HEADER_SIZE = 512;
    private static final int NAME_AT = 24;
    private static final int NAME_SIZE = 80;
    private static final int LITERAL = 0x80;
    private static final int LONGEST_PACKET = 127;

    @Override
    public List<Image> decode(ByteBuffer data, Attributes settings) {
        HeaderReader in = new HeaderReader("SGI", data, ByteOrder.BIG_ENDIAN);
        in.expect(MAGIC);
        boolean packed = in.u8() == 1;
        int bytes = in.u8();
        int dimensions = in.u16();
        int width = in.u16();
        int rows = in.u16();
        int planes = in.u16();
        int height = in.size(width, dimensions == 1 ? 1 : rows).height();
        int channels = dimensions < 3 ? 1 : planes;
        long brightest = in.skip(4).u32();
        String name = in.seek(NAME_AT).text(NAME_SIZE);
        int colorMap = in.i32();
        if ((bytes != 1 && bytes != 2) || channels < 1 || channels > 4) {
            throw in.unsupported(channels + " channels of " + bytes + " bytes");
        } else if (colorMap != 0) {
            throw in.unsupported("dithered or screen colours");
        }
        in.seek(HEADER_SIZE);
        Lines lines = packed
                ? packedLines(in, width, bytes, height * channels).joined(channels, height)
                : Lines.planar(in, width * bytes, height, channels);
        return List.of(lines.reversed()
                .image(width, SampleLayout.planar(samples(bytes, brightest), channels, width * bytes))
                .with(Keys.SOURCE_COMPRESSION, packed ? Compression.RLE : Compression.NONE)
                .withProperty("label", "no name".equals(name) ? null : name));
    }

    /** Some writers give the greatest value that occurs, or a constant, so only a whole number of bits means white. */
    private static SampleRows samples(int bytes, long brightest) {
        SampleRows stated = SampleRows.upTo(brightest);
        return brightest > 0 && Long.bitCount(brightest + 1) == 1 && stated.bytes() == bytes
                ? stated
                : SampleRows.ofDepth(Byte.SIZE * bytes);
    }

    /** Two tables give the start and the length of each row of each channel. */
    private static Lines packedLines(HeaderReader in, int width, int bytes, int count) {
        ByteBuffer data = in.data();
        ByteBuffer starts = ByteBuffer.wrap(in.bytes(4L * count));
        int whole = 0;
        for (int i = 0; i < count; i++) {
            whole += Integer.toUnsignedLong(starts.getInt(4 * i)) + in.u32() <= data.limit() ? 1 : 0;
        }
        if (whole == 0) {
            throw Damage.noRows("SGI");
        } else if (whole < count) {
            Fault.CORRUPT.warn("the SGI file is truncated: it holds " + whole + " of its channels' " + count + " rows");
        }
        Packet.Code code = (file, at, packet) -> {
            int control = at + bytes <= file.limit() ? file.get(at + bytes - 1) : 0;
            int items = control & LONGEST_PACKET;
            if (items == 0) {
                packet.set(at, 0, 0);
            } else if ((control & LITERAL) != 0) {
                packet.set(at + bytes, items * bytes, 1);
            } else {
                packet.set(at + bytes, bytes, items);
            }
        };
        return new Lines(
                width * bytes,
                count,
                (index, line, at) ->
                        Packet.expand(data, starts.getInt(4 * index), code, ByteBuffer.wrap(line, at, width * bytes)));
    }

    @Override
    public void encode(List<Image> frames, OutputStream out) throws IOException {
        // Few programs read grey with alpha.
        Image image = frames.get(0).hasAlpha() ? Layouts.inSpace(frames.get(0), Colorspace.SRGB) : frames.get(0);
        boolean packed = Demands.compression(image, "SGI", Compression.RLE, Compression.NONE) == Compression.RLE;
        Demands.sides(image, "SGI", 0xFFFF);
        SampleRows samples = SampleRows.ofDepth(Math.min(16, image.get(Keys.DEPTH)));
        int channels = image.shape().channels();
        out.write(ByteBuffer.allocate(HEADER_SIZE)
                .put(MAGIC.getBytes(StandardCharsets.ISO_8859_1))
                .put((byte) (packed ? 1 : 0))
                .put((byte) samples.bytes())
                .putShort((short) (channels == 1 ? 2 : 3))
                .putShort((short) image.width())
                .putShort((short) image.height())
                .putShort((short) channels)
                .putInt(0)
                .putInt((int) samples.top())
                .put(NAME_AT, Texts.encode(image.property("label"), NAME_SIZE - 1))
                .array());
        Pixels pixels = Rows.bottomUp(image.pixels());
        Spool rows = new Spool();
        for (int c = 0; c < channels; c++) {
            int channel = c;
            Function<float[][], byte[]> plain = row -> samples.pack(row[channel], image.width());
            Rows.write(
                    pixels, packed ? plain.andThen(line -> pack(line, samples.bytes())) : plain, packed ? rows : out);
        }
        if (packed) {
            out.write(tables(rows.sizes().toArray()));
            rows.writeTo(out);
        }
    }

    private static byte[] pack(byte[] line, int bytes) {
        Runs.Coder coder = (items, from, count, run, out) -> out.position(out.position() + bytes - 1)
                .put((byte) (run ? count : LITERAL | count))
                .put(items, from, run ? bytes : count * bytes);
        return new Runs(bytes, 3, LONGEST_PACKET).encode(line, coder, new byte[bytes]);
    }

    private static byte[] tables(int[] sizes) {
        ByteBuffer tables = ByteBuffer.allocate(8 * sizes.length);
        long start = (long) HEADER_SIZE + tables.limit();
        for (int i = 0; i < sizes.length; i++) {
            tables.putInt(4 * i, Demands.bytes(start, "SGI")).putInt(4 * (sizes.length + i), sizes[i]);
            start += sizes[i];
        }
        return tables.array();
    }
}
