package org.polymagick.internal.codec.pcx;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.polymagick.internal.codec.Bilevel;
import org.polymagick.internal.codec.Demands;
import org.polymagick.internal.codec.IndexPacker;
import org.polymagick.internal.codec.Lines;
import org.polymagick.internal.codec.Rows;
import org.polymagick.internal.codec.Runs;
import org.polymagick.internal.image.Densities;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Compression;
import org.polymagick.value.Density;

/** Writes one PCX image: of one bit, of a palette, or as planes of red, green, blue and alpha. */
final class PcxWriter {
    private static final int VERSION = 5;
    private static final int LONGEST_RUN = 63;

    /** ImageMagick takes a set bit for black whatever the palette says, so that is what the palette is made to say. */
    private static final Bilevel BITS = new Bilevel(ByteOrder.BIG_ENDIAN, 1);

    private PcxWriter() {}

    static void write(Image frame, String format, OutputStream out) throws IOException {
        boolean packed = Demands.compression(frame, format, Compression.RLE, Compression.NONE) == Compression.RLE;
        Demands.sides(frame, format, 0xFFFE);
        IndexPacker indexes = IndexPacker.of(frame, 1, 8);
        UnaryOperator<byte[]> coder = packed ? PcxWriter::pack : UnaryOperator.identity();
        if (indexes != null) {
            out.write(header(frame, packed, indexes.bits(), 1));
            (indexes.bits() == 1 ? BITS : indexes).write(frame.pixels(), 2, coder, out);
            if (indexes.bits() == 8) {
                out.write(PcxReader.PALETTE_MARK);
                out.write(indexes.table(256, 0, 1, 2));
            }
            return;
        }
        Image image = Layouts.inSpace(frame, Colorspace.SRGB);
        int planes = image.shape().channels();
        int length = Lines.length(image.width(), 8, 2);
        out.write(header(image, packed, 8, planes));
        Function<float[][], byte[]> packer = row -> {
            // Some readers expect runs to stop at the end of each plane.
            ByteArrayOutputStream line = new ByteArrayOutputStream();
            for (int c = 0; c < planes; c++) {
                byte[] plane = new byte[length];
                Samples.pack(row[c], image.width(), plane, 0, 1);
                line.writeBytes(coder.apply(plane));
            }
            return line.toByteArray();
        };
        Rows.write(image.pixels(), packer, out);
    }

    private static byte[] header(Image image, boolean packed, int bits, int planes) {
        Density density = Densities.perInch(image.attributes());
        return ByteBuffer.allocate(PcxReader.HEADER_SIZE)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(new byte[] {PcxReader.MAKER, VERSION, (byte) (packed ? 1 : 0), (byte) bits})
                .putInt(0)
                .putShort((short) (image.width() - 1))
                .putShort((short) (image.height() - 1))
                .putShort(density == null ? 0 : dots(density.x()))
                .putShort(density == null ? 0 : dots(density.y()))
                .putInt(bits == 1 ? 0xFF_FFFF : 0) // white, then black
                .position(65)
                .put((byte) planes)
                .putShort((short) Lines.length(image.width(), bits, 2))
                .putShort((short) 1) // the palette is in colour
                .array();
    }

    private static short dots(double density) {
        return (short) Math.min(0xFFFF, Math.round(density));
    }

    private static byte[] pack(byte[] line) {
        return new Runs(1, 2, LONGEST_RUN).encode(line, (bytes, from, count, run, out) -> {
            for (int i = from; i < from + (run ? 1 : count); i++) {
                if (run || (bytes[i] & 0xFF) >= PcxReader.RUN) {
                    out.put((byte) (PcxReader.RUN + (run ? count : 1)));
                }
                out.put(bytes[i]);
            }
        });
    }
}
