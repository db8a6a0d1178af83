package org.polymagick.internal.codec.ico;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteOrder;
import java.util.List;
import org.polymagick.internal.codec.Bilevel;
import org.polymagick.internal.codec.BitFields;
import org.polymagick.internal.codec.Demands;
import org.polymagick.internal.codec.HeaderReader;
import org.polymagick.internal.codec.Lines;
import org.polymagick.internal.codec.Rows;
import org.polymagick.internal.codec.bmp.DibReader;
import org.polymagick.internal.codec.bmp.InfoHeader;
import org.polymagick.internal.codec.png.Png32Codec;
import org.polymagick.internal.codec.png.PngCodec;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Compression;

/** One image of an icon: a PNG file, or a bitmap and then a mask in which a set bit is transparent. */
final class Entries {
    private static final Bilevel MASK = new Bilevel(ByteOrder.BIG_ENDIAN, 1);

    private Entries() {}

    static Image read(HeaderReader in) {
        if (in.sees("\211PNG")) {
            return new PngCodec()
                    .decode(in.data().duplicate().order(ByteOrder.BIG_ENDIAN), Attributes.NONE)
                    .get(0);
        }
        Image picture = new DibReader(in).readIcon();
        int length = Lines.length(picture.width(), 1, 4);
        if (picture.hasAlpha() || in.remaining() == 0) {
            return picture;
        } else if (in.remaining() / length < picture.height()) {
            Fault.CORRUPT.warn("the " + in.format() + " file is truncated within a mask, which is ignored");
            return picture;
        }
        return masked(picture, Lines.plain(in, length, picture.height()).reversed());
    }

    private static Image masked(Image picture, Lines mask) {
        Shape shape = picture.shape().withAlpha(true);
        Pixels pixels = picture.pixels().map(shape, in -> {
            byte[] line = new byte[mask.length()];
            return (y, row) -> {
                in.read(y, row);
                mask.read(y, line);
                MASK.unpack(line, new float[][] {row[shape.colors()]}, shape.width());
            };
        });
        return picture.withPixels(pixels).with(Keys.DEPTH, Byte.SIZE);
    }

    /** Windows before Vista reads no PNG, and has no use for the largest size either. */
    static void write(Image image, String format, OutputStream out) throws IOException {
        boolean large = Math.max(image.width(), image.height()) == IconSettings.LARGEST;
        Compression compression = large
                ? Demands.compression(image, format, Compression.ZIP, Compression.NONE)
                : Demands.compression(image, format, Compression.NONE, Compression.ZIP);
        if (compression == Compression.ZIP) {
            new Png32Codec().encode(List.of(Image.of(image.pixels())), out);
            return;
        }
        out.write(InfoHeader.plain(image.width(), 2 * image.height(), Integer.SIZE)
                .bytes()
                .array());
        Pixels pixels = Rows.bottomUp(Layouts.withAlpha(image).pixels());
        BitFields.BGRA.write(pixels, 4, out);
        Shape gray = pixels.shape().withColors(1).withAlpha(false);
        int length = Lines.length(image.width(), 1, 4);
        Rows.write(pixels, row -> MASK.pack(new float[][] {row[image.shape().colors()]}, gray, length), out);
    }
}
