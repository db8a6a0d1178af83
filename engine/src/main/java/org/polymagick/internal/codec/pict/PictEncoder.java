package org.polymagick.internal.codec.pict;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.polymagick.internal.codec.Demands;
import org.polymagick.internal.codec.PackBits;
import org.polymagick.internal.codec.Rows;
import org.polymagick.internal.image.Densities;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.crop.Window;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Compression;
import org.polymagick.value.Density;
import org.polymagick.value.Region;

/** Writes an extended version 2 picture of 32-bit pixels, or of a JPEG. */
final class PictEncoder {
    /** A row's bytes are counted in 14 bits, so a wider image is several bitmaps side by side. */
    private static final int WIDEST_BITMAP = 4094;

    private static final int DIRECT_COLOR = 16;
    private static final int REGION_BYTES = 10;

    private PictEncoder() {}

    static void write(Image frame, OutputStream out) throws IOException {
        if (Math.max(frame.width(), frame.height()) > Short.MAX_VALUE) {
            throw Fault.LIMIT.error("an image of " + frame.size() + " is past PICT's limit of " + Short.MAX_VALUE
                    + " pixels on a side; resize it, or write TIFF");
        }
        Compression compression = Demands.compression(frame, "PICT", Compression.RLE, Compression.JPEG);
        Image image = Layouts.inSpace(frame, Colorspace.SRGB);
        out.write(header(image));
        if (compression == Compression.JPEG) {
            out.write(QuickTime.operation(Layouts.flattened(image)));
        }
        for (int left = 0; compression == Compression.RLE && left < image.width(); left += WIDEST_BITMAP) {
            writeBitmap(image, new Region(Math.min(WIDEST_BITMAP, image.width() - left), image.height(), left, 0), out);
        }
        out.write(new byte[] {0, (byte) Opcode.END});
    }

    private static byte[] header(Image image) {
        Region whole = new Region(image.width(), image.height(), 0, 0);
        ByteBuffer out = ByteBuffer.allocate(PictDecoder.FILE_HEADER + 52).position(PictDecoder.FILE_HEADER + 2);
        // The frame should be at 72 pixels per inch, but ImageMagick takes it for the size in pixels.
        Operands.put(out, whole).putInt(PictDecoder.VERSION_2);
        out.putShort((short) Opcode.HEADER).putInt(PictDecoder.EXTENDED << Short.SIZE);
        Operands.put(putDensity(out, image), whole).putInt(0);
        return Operands.put(out.putShort((short) Opcode.CLIP).putShort((short) REGION_BYTES), whole)
                .array();
    }

    private static void writeBitmap(Image image, Region part, OutputStream out) throws IOException {
        int width = part.width();
        int channels = image.shape().channels();
        int rowBytes = Integer.BYTES * width;
        ByteBuffer head =
                ByteBuffer.allocate(70).putShort((short) Opcode.DIRECT_BITS).putInt(0xFF);
        Operands.put(head.putShort((short) (PixelMap.HAS_COLORS | rowBytes)), part);
        putDensity(head.putShort((short) 0).putShort((short) PixelMap.PLANES).putInt(0), image);
        head.putShort((short) DIRECT_COLOR).putShort((short) Integer.SIZE);
        head.putShort((short) channels).putShort((short) Byte.SIZE).put(new byte[12]);
        out.write(Operands.put(Operands.put(head, part), part).array());
        AtomicInteger written = new AtomicInteger();
        Rows.write(
                Window.of(image.pixels(), part),
                row -> {
                    byte[] packed = packed(row, width, rowBytes > PixelRows.LONGEST_WITH_SHORT_COUNT ? 2 : 1);
                    written.addAndGet(packed.length);
                    return packed;
                },
                out);
        out.write(new byte[written.get() & 1]);
    }

    /** A row's length, and then its alpha, reds, greens and blues as runs. */
    private static byte[] packed(float[][] row, int width, int countBytes) {
        byte[] line = new byte[row.length * width];
        for (int c = 0; c < row.length; c++) {
            Samples.pack(row[c], width, line, (row.length == 4 ? (c + 1) % 4 : c) * width, 1);
        }
        byte[] packed = new byte[countBytes + PackBits.bound(line.length)];
        int end = PackBits.pack(line, 0, line.length, packed, countBytes);
        packed[0] = (byte) ((end - countBytes) >> 8);
        packed[countBytes - 1] = (byte) (end - countBytes);
        return Arrays.copyOf(packed, end);
    }

    private static ByteBuffer putDensity(ByteBuffer out, Image image) {
        Density density = Densities.perInch(image.attributes(), PictDecoder.USUAL_DENSITY);
        return out.putInt((int) Math.rint(density.x() * PictDecoder.FIXED_ONE))
                .putInt((int) Math.rint(density.y() * PictDecoder.FIXED_ONE));
    }
}
