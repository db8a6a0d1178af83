package org.polymagick.internal.codec.tiff;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.tiff.DirectoryWriter;
import org.polymagick.internal.image.tiff.Field;
import org.polymagick.internal.image.tiff.Flavor;
import org.polymagick.internal.image.tiff.Tag;

/** Makes TIFF files for tests: by the encoder, or by hand from fields and blocks. */
final class Tiffs {
    private static final Flavor FLAVOR = new Flavor(ByteOrder.BIG_ENDIAN, false);

    private final DirectoryWriter directory = new DirectoryWriter(FLAVOR);
    private final ByteArrayOutputStream body = new ByteArrayOutputStream();

    Tiffs(int width, int height, int samples, int bits, int photometric) {
        with(Tag.WIDTH, width).with(Tag.HEIGHT, height).with(Tag.SAMPLES_PER_PIXEL, samples);
        with(Tag.BITS_PER_SAMPLE, bits).with(Tag.PHOTOMETRIC, photometric);
    }

    Tiffs with(int tag, long... values) {
        directory.put(tag, Field.of(Field.LONG, values));
        return this;
    }

    DirectoryWriter directory() {
        return directory;
    }

    /** Adds bytes to the file, and returns their offset. */
    long add(byte[] bytes) {
        long offset = 8L + body.size();
        body.writeBytes(bytes);
        return offset;
    }

    byte[] file(byte[]... strips) {
        with(Tag.STRIP_OFFSETS, Stream.of(strips).mapToLong(this::add).toArray());
        with(
                Tag.STRIP_BYTE_COUNTS,
                Stream.of(strips).mapToLong(strip -> strip.length).toArray());
        int at = 8 + body.size();
        byte[] fields = directory.bytes(at, 0);
        return ByteBuffer.allocate(at + fields.length)
                .putInt(0x4D4D002A)
                .putInt(at)
                .put(body.toByteArray())
                .put(fields)
                .array();
    }

    /** The image of one strip with those bytes. */
    Image read(String hex) {
        return read(file(HexFormat.of().parseHex(hex.replace(" ", ""))));
    }

    static Image read(byte[] file) {
        return pages(file).get(0);
    }

    static List<Image> pages(byte[] file) {
        return new TiffCodec().decode(ByteBuffer.wrap(file), Attributes.NONE);
    }

    static byte[] written(Image... pages) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new TiffCodec().encode(List.of(pages), out);
        return out.toByteArray();
    }
}
