package org.polymagick.internal.codec.tga;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import org.polymagick.internal.codec.BitFields;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.Demands;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.HeaderReader;
import org.polymagick.internal.codec.IndexPacker;
import org.polymagick.internal.codec.LinePacker;
import org.polymagick.internal.codec.Runs;
import org.polymagick.internal.codec.Sniffer;
import org.polymagick.internal.codec.Texts;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.value.Compression;

/** Truevision TGA: grey, palette or RGB, with alpha. */
@Format(
        names = {"TGA", "ICB", "VDA", "VST"},
        mime = "image/x-tga",
        traits = {Trait.ALPHA, Trait.SNIFFED})
public final class TgaCodec implements Decoder, Encoder, Sniffer {
    /** The depth that asks for pixels of 16 bits. */
    private static final int HIGH_COLOR = 5;

    private static final int LONGEST_PACKET = 128;

    @Override
    public boolean recognises(ByteBuffer data) {
        if (data.limit() <= TgaHeader.SIZE) {
            return false;
        }
        TgaHeader header = TgaHeader.read(new HeaderReader("TGA", data, ByteOrder.LITTLE_ENDIAN));
        return header.isPlausible()
                && !header.has(TgaHeader.INTERLEAVED)
                && (header.descriptor() & TgaHeader.ALPHA_BITS) <= Byte.SIZE
                && (header.mapType() == 1 || header.mapSize() == 0);
    }

    @Override
    public List<Image> decode(ByteBuffer data, Attributes settings) {
        return List.of(new TgaReader(data).read());
    }

    @Override
    public void encode(List<Image> frames, OutputStream out) throws IOException {
        Image image = frames.get(0);
        boolean packed = Demands.compression(image, "TGA", Compression.NONE, Compression.RLE) == Compression.RLE;
        Demands.sides(image, "TGA", 0xFFFF);
        boolean gray = image.shape().channels() == 1;
        IndexPacker indexes = gray ? null : IndexPacker.of(image, 8);
        LinePacker packer = gray ? BitFields.GRAY : indexes != null ? indexes : colors(image);
        int colors = indexes == null ? 0 : indexes.palette().size();
        int kind = gray ? TgaHeader.GRAY : colors > 0 ? TgaHeader.MAPPED : TgaHeader.COLOR;
        int alphaBits = !image.hasAlpha() ? 0 : packer.bits() == 16 ? 1 : 8;
        byte[] id = Texts.encode(image.property("comment"), 0xFF);
        // From the top, rows can be written as they come, and readers that ignore the corner are right too.
        out.write(new TgaHeader(
                        id.length,
                        Math.min(1, colors),
                        packed ? kind | TgaHeader.PACKED : kind,
                        0,
                        colors,
                        colors > 0 ? 24 : 0,
                        image.width(),
                        image.height(),
                        packer.bits(),
                        TgaHeader.FROM_TOP | alphaBits)
                .bytes());
        out.write(id);
        if (indexes != null) {
            out.write(indexes.table(colors, 2, 1, 0));
        }
        AtomicLong end = new AtomicLong((long) TgaHeader.SIZE + id.length + 3L * colors);
        UnaryOperator<byte[]> coder = line -> {
            byte[] stored = packed ? pack(line, packer.bits() / Byte.SIZE) : line;
            end.addAndGet(stored.length);
            return stored;
        };
        packer.write(image.pixels(), 1, coder, out);
        if (image.hasAlpha()) {
            out.write(ending(Demands.bytes(end.get(), "TGA")));
        }
    }

    private static BitFields colors(Image image) {
        if (image.get(Keys.DEPTH) == HIGH_COLOR) {
            return image.hasAlpha() ? BitFields.ARGB1555 : BitFields.ARGB1555.opaque();
        }
        return image.hasAlpha() ? BitFields.BGRA : BitFields.BGR;
    }

    private static byte[] pack(byte[] line, int bytes) {
        return new Runs(bytes, bytes == 1 ? 3 : 2, LONGEST_PACKET)
                .encode(
                        line,
                        (pixels, from, count, run, out) -> out.put((byte) ((run ? 0x80 : 0) | (count - 1)))
                                .put(pixels, from, run ? bytes : count * bytes));
    }

    /** An extension area that says only that alpha is meant, and the footer. */
    private static byte[] ending(int at) {
        return ByteBuffer.allocate(TgaHeader.EXTENSION_SIZE + TgaHeader.FOOTER_SIZE)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putShort((short) TgaHeader.EXTENSION_SIZE)
                .position(TgaHeader.EXTENSION_SIZE - 1)
                .put((byte) TgaHeader.STRAIGHT_ALPHA)
                .putInt(at)
                .putInt(0)
                .put(TgaHeader.SIGNATURE.getBytes(StandardCharsets.US_ASCII))
                .array();
    }
}
