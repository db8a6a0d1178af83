package org.polymagick.internal.codec.pict;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.polymagick.internal.codec.jpeg.JpegCodec;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.kernel.compose.Collage;
import org.polymagick.value.Compose;

/** The operation that holds a compressed image: a matrix and a rectangle, an image description and the data. */
final class QuickTime {
    private static final int MATRIX_SHIFT = 26;
    private static final int MATTE_SIZE = 38;
    private static final int MODE = 50;
    private static final int SOURCE = 52;
    private static final int MASK_SIZE = 64;
    private static final int HEADER_BYTES = 68;
    private static final int DESCRIPTION_BYTES = 86;
    private static final int FIXED_ONE = 1 << 16;
    private static final int DITHERED_COPY = 64;
    private static final int NORMAL_QUALITY = 0x200;
    private static final int NAME_BYTES = 32;

    private QuickTime() {}

    /** The image and its place, from the operation's data. */
    static Collage.Piece read(ByteBuffer in) {
        if (in.limit() < HEADER_BYTES + DESCRIPTION_BYTES) {
            throw Fault.CORRUPT.error("the PICT file is truncated before its compressed image");
        } else if (in.getInt(MATTE_SIZE) != 0) {
            throw Fault.UNSUPPORTED.error("PICT with a QuickTime matte is not supported");
        }
        Operands.advance(in, HEADER_BYTES + Integer.toUnsignedLong(in.getInt(MASK_SIZE)));
        long description = Integer.toUnsignedLong(in.getInt());
        byte[] kind = new byte[4];
        in.get(kind);
        String codec = new String(kind, StandardCharsets.US_ASCII).replaceAll("\\W", "");
        if (!codec.equals("jpeg")) {
            throw Fault.UNSUPPORTED.error("PICT with QuickTime's '" + codec + "' compression is not supported");
        }
        Operands.advance(in, Math.max(0, description - 8));
        Image image = new JpegCodec().decode(in.slice(), Attributes.NONE).get(0);
        return new Collage.Piece(image, in.getShort(MATRIX_SHIFT), in.getShort(MATRIX_SHIFT + 4), Compose.COPY);
    }

    /** The operation with its opcode, padded to an even length. */
    static byte[] operation(Image image) {
        ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
        new JpegCodec().encode(List.of(image), jpeg);
        int length = HEADER_BYTES + DESCRIPTION_BYTES + jpeg.size() + jpeg.size() % 2;
        ByteBuffer whole =
                ByteBuffer.allocate(6 + length).putChar((char) Opcode.QUICKTIME).putInt(length);
        ByteBuffer out = whole.slice();
        short width = (short) image.width();
        short height = (short) image.height();
        // The identity matrix, whose last entry has 30 bits of fraction.
        out.putInt(2, FIXED_ONE).putInt(18, FIXED_ONE).putInt(34, 1 << 30);
        out.putShort(MODE, (short) DITHERED_COPY).putShort(SOURCE + 4, height).putShort(SOURCE + 6, width);
        out.position(HEADER_BYTES).putInt(DESCRIPTION_BYTES).put(ascii("jpeg")).putLong(0);
        out.putShort((short) 1).putShort((short) 1).put(ascii("appl")).putInt(0).putInt(NORMAL_QUALITY);
        out.putShort(width).putShort(height).putInt(72 * FIXED_ONE).putInt(72 * FIXED_ONE);
        out.putInt(jpeg.size()).putShort((short) 1).put(Arrays.copyOf(ascii("\14Photo - JPEG"), NAME_BYTES));
        out.putShort((short) 24).putShort((short) -1).put(jpeg.toByteArray());
        return whole.array();
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
