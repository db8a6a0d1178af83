package org.polymagick.internal.codec.pnm;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.polymagick.internal.codec.Bilevel;
import org.polymagick.internal.codec.Rows;
import org.polymagick.internal.codec.SampleRows;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Compression;

/** Writes one image: as bytes or, as in ImageMagick when the compression is set to None, as text. */
final class PnmWriter {
    /** Keeps lines of text samples within the format's 70 characters. */
    private static final int SAMPLES_IN_LINE = 11;

    private static final Bilevel BITS = new Bilevel(ByteOrder.BIG_ENDIAN, 1);

    private PnmWriter() {}

    static void write(Image frame, PnmKind kind, OutputStream out) throws IOException {
        Image image = kind == PnmKind.ARBITRARY
                ? frame
                : Layouts.inSpace(frame, kind == PnmKind.PIXMAP ? Colorspace.SRGB : Colorspace.GRAY);
        boolean text = kind != PnmKind.ARBITRARY && image.find(Keys.COMPRESSION) == Compression.NONE;
        SampleRows samples = SampleRows.upTo(kind == PnmKind.BITMAP ? 1 : image.get(Keys.DEPTH) > 8 ? 0xFFFF : 0xFF);
        out.write(header(image, kind, text, samples.top()).getBytes(StandardCharsets.UTF_8));
        Shape shape = image.shape();
        if (text) {
            Rows.write(image.pixels(), row -> text(row, shape, samples, kind), out);
        } else if (kind == PnmKind.BITMAP) {
            BITS.write(image.pixels(), 1, out);
        } else {
            Rows.write(image.pixels(), row -> samples.pack(row, shape), out);
        }
    }

    private static String header(Image image, PnmKind kind, boolean text, long top) {
        StringBuilder header =
                new StringBuilder("P").append(kind.ordinal() + (text ? 1 : 4)).append('\n');
        Objects.requireNonNullElse(image.property("comment"), "")
                .lines()
                .forEach(line -> header.append('#').append(line).append('\n'));
        if (kind != PnmKind.ARBITRARY) {
            return header + (image.width() + " " + image.height() + "\n") + (kind == PnmKind.BITMAP ? "" : top + "\n");
        }
        String tuple = image.shape().colors() == 1 ? "GRAYSCALE" : image.shape().colors() == 4 ? "CMYK" : "RGB";
        return header + "WIDTH " + image.width() + "\nHEIGHT " + image.height() + "\nDEPTH "
                + image.shape().channels() + "\nMAXVAL " + top + "\nTUPLTYPE " + tuple
                + (image.hasAlpha() ? "_ALPHA" : "") + "\nENDHDR\n";
    }

    private static byte[] text(float[][] row, Shape shape, SampleRows samples, PnmKind kind) {
        StringBuilder text = new StringBuilder();
        int count = shape.width() * shape.channels();
        for (int i = 0; i < count; i++) {
            long value = samples.stored(row[i % shape.channels()][i / shape.channels()]);
            text.append(kind == PnmKind.BITMAP ? 1 - value : value)
                    .append((i + 1) % SAMPLES_IN_LINE == 0 || i + 1 == count ? '\n' : ' ');
        }
        return text.toString().getBytes(StandardCharsets.US_ASCII);
    }
}
