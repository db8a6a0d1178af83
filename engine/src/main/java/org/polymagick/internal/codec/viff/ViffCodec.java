package org.polymagick.internal.codec.viff;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.polymagick.internal.codec.Bilevel;
import org.polymagick.internal.codec.Decoder;
import org.polymagick.internal.codec.Demands;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.HeaderReader;
import org.polymagick.internal.codec.ImageSeries;
import org.polymagick.internal.codec.IndexPacker;
import org.polymagick.internal.codec.IndexedLayout;
import org.polymagick.internal.codec.Lines;
import org.polymagick.internal.codec.Measurements;
import org.polymagick.internal.codec.PackedBits;
import org.polymagick.internal.codec.PixelLayout;
import org.polymagick.internal.codec.Rows;
import org.polymagick.internal.codec.SampleLayout;
import org.polymagick.internal.codec.SampleRows;
import org.polymagick.internal.codec.Texts;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Compression;
import org.polymagick.value.Size;

/** Khoros visualization image. */
@Format(
        names = {"VIFF", "XV"},
        magic = ViffCodec.MAGIC,
        traits = {Trait.ALPHA, Trait.FRAMES})
public final class ViffCodec implements Decoder, Encoder {
    static final String MAGIC = "\253\1";

    private static final int HEADER_SIZE = 1024;
    private static final int COMMENT_AT = 8;
    private static final int COMMENT_SIZE = 512;
    private static final int IEEE_ORDER = 2;
    private static final int DEC_ORDER = 4;
    private static final int NS_ORDER = 8;
    private static final int BIT = 0;
    private static final int BYTE = 1;
    private static final int IMPLICIT_LOCATIONS = 1;
    private static final int NTSC_RGB = 1;
    private static final int GENERIC_RGB = 15;
    private static final SampleRows BYTES = SampleRows.ofDepth(8);

    @Override
    public List<Image> decode(ByteBuffer data, Attributes settings) {
        int machine = data.limit() > 4 ? data.get(4) : IEEE_ORDER;
        ByteOrder order = machine == DEC_ORDER || machine == NS_ORDER ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        return ImageSeries.concatenated(new HeaderReader("VIFF", data, order), in -> in.sees(MAGIC), ViffCodec::frame);
    }

    private static Image frame(HeaderReader in) {
        long start = in.position();
        in.expect(MAGIC);
        String comment = in.seek(start + COMMENT_AT).text(COMMENT_SIZE);
        Size size = in.size(in.u32(), in.u32());
        int locations = in.skip(20).i32();
        int images = in.skip(4).i32();
        int bands = in.i32();
        int storage = in.i32();
        int encoding = in.i32();
        boolean mapped = in.i32() != 0;
        int mapStorage = in.i32();
        long mapBands = in.u32();
        int mapSize = in.i32();
        int model = in.skip(12).i32();
        in.seek(start + HEADER_SIZE);
        if (encoding != 0 || locations > IMPLICIT_LOCATIONS || images > 1) {
            throw in.unsupported("compression, explicit locations or several images under one header");
        } else if (model != 0 && model != NTSC_RGB && model != GENERIC_RGB) {
            throw in.unsupported("colour model " + model);
        } else if (bands < 1 || bands > 4 || (bands > 1 && (mapped || storage == BIT))) {
            throw in.unsupported(bands + " bands" + (mapped ? " and a map" : " of type " + storage));
        } else if (mapped
                && (storage != BYTE || mapStorage != BYTE || (mapBands != 1 && mapBands != 3) || mapSize < 1)) {
            throw in.unsupported("a map that is not of grey or RGB bytes");
        }
        Image image;
        if (mapped) {
            PixelLayout planes = SampleLayout.planar(BYTES, (int) mapBands, mapSize);
            int[] table = IndexedLayout.table(in.bytes(mapBands * mapSize), Math.min(256, mapSize), planes);
            image = Lines.plain(in, size.width(), size.height())
                    .image(size.width(), new IndexedLayout(PackedBits.big(8), table));
        } else if (storage == BIT) {
            image = Lines.plain(in, size, 1).image(size.width(), new Bilevel(ByteOrder.LITTLE_ENDIAN, 1));
        } else {
            image = planes(in, size, bands, storage);
        }
        return image.withProperty("comment", comment);
    }

    private static Image planes(HeaderReader in, Size size, int bands, int storage) {
        Measurements.Kind kind =
                switch (storage) {
                    case BYTE -> Measurements.Kind.UNSIGNED_BYTE;
                    case 2 -> Measurements.Kind.SHORT;
                    case 4 -> Measurements.Kind.INT;
                    case 5 -> Measurements.Kind.FLOAT;
                    case 9 -> Measurements.Kind.DOUBLE;
                    default -> throw in.unsupported("samples of type " + storage);
                };
        Lines lines = Lines.planar(in, Lines.length(size.width(), Byte.SIZE * kind.bytes(), 1), size.height(), bands);
        return storage == BYTE
                ? lines.image(size.width(), SampleLayout.planar(BYTES, bands, size.width()))
                : new Measurements(lines, size.width(), bands, kind, in.data().order()).stretched();
    }

    @Override
    public void encode(List<Image> frames, OutputStream out) throws IOException {
        for (Image frame : frames) {
            Demands.compression(frame, "VIFF", Compression.NONE);
            Image image = frame.hasAlpha() ? Layouts.inSpace(frame, Colorspace.SRGB) : frame;
            IndexPacker indexes = image.shape().colors() == 1 ? null : IndexPacker.of(image, 8);
            out.write(header(image, indexes == null ? 0 : indexes.palette().size()));
            if (indexes != null) {
                out.write(indexes.planarTable());
                indexes.write(image.pixels(), 1, out);
            }
            for (int c = 0; indexes == null && c < image.shape().channels(); c++) {
                int channel = c;
                Rows.write(image.pixels(), row -> BYTES.pack(row[channel], image.width()), out);
            }
        }
    }

    private static byte[] header(Image image, int mapSize) {
        int bands = mapSize > 0 ? 1 : image.shape().channels();
        int mapped = Math.min(1, mapSize);
        return ByteBuffer.allocate(HEADER_SIZE)
                .put(MAGIC.getBytes(StandardCharsets.ISO_8859_1))
                .put(new byte[] {1, 3, IEEE_ORDER}) // release 1, version 3
                .put(COMMENT_AT, Texts.encode(image.property("comment"), COMMENT_SIZE - 1))
                .position(COMMENT_AT + COMMENT_SIZE)
                .putInt(image.width())
                .putInt(image.height())
                .putInt(0) // no subrows
                .putLong(-1) // not a part of another image
                .putFloat(1) // the width and height of a pixel
                .putFloat(1)
                .putInt(IMPLICIT_LOCATIONS)
                .putInt(0)
                .putInt(1) // images
                .putInt(bands)
                .putInt(BYTE)
                .putInt(0) // no compression
                .putInt(mapped)
                .putInt(mapped * BYTE)
                .putInt(mapped * 3)
                .putInt(mapSize)
                .putInt(0)
                .putInt(1) // the map is optional
                .putInt(0)
                .putInt(bands > 1 ? GENERIC_RGB : 0)
                .array();
    }
}
