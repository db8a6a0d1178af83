package org.polymagick.internal.codec.tga;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.polymagick.internal.codec.HeaderReader;

/**
 * The 18 bytes that a TGA file starts with.
 *
 * @param type {@link #MAPPED}, {@link #COLOR} or {@link #GRAY}, perhaps with {@link #PACKED}
 * @param mapFirst the index of the first colour in the map
 * @param descriptor the bits of alpha, and the corner in which the pixels start
 */
record TgaHeader(
        int idLength,
        int mapType,
        int type,
        int mapFirst,
        int mapSize,
        int mapBits,
        int width,
        int height,
        int bits,
        int descriptor) {
    static final int SIZE = 18;
    static final int MAPPED = 1;
    static final int COLOR = 2;
    static final int GRAY = 3;
    static final int PACKED = 8;
    static final int ALPHA_BITS = 0x0F;
    static final int FROM_RIGHT = 0x10;
    static final int FROM_TOP = 0x20;
    static final int INTERLEAVED = 0xC0;

    /** A file of version 2 ends with the place of its extension area, another place, and this. */
    static final String SIGNATURE = "TRUEVISION-XFILE.\0";

    static final int FOOTER_SIZE = 26;

    /** The last byte of the extension area says what alpha means. */
    static final int EXTENSION_SIZE = 495;

    static final int STRAIGHT_ALPHA = 3;
    static final int PREMULTIPLIED_ALPHA = 4;

    static TgaHeader read(HeaderReader in) {
        return new TgaHeader(
                in.u8(),
                in.u8(),
                in.u8(),
                in.u16(),
                in.u16(),
                in.u8(),
                in.skip(4).u16(),
                in.u16(),
                in.u8(),
                in.u8());
    }

    int kind() {
        return type & ~PACKED;
    }

    boolean has(int flags) {
        return (descriptor & flags) != 0;
    }

    /** Whether the fields are ones that go together. */
    boolean isPlausible() {
        boolean map = mapType == 1 && mapSize > 0 && isColor(mapBits);
        return width > 0
                && height > 0
                && switch (kind()) {
                    case MAPPED -> map && (bits == 8 || bits == 16);
                    case COLOR -> (map || mapType == 0) && isColor(bits);
                    case GRAY -> (map || mapType == 0) && (bits == 1 || bits == 8 || bits == 16);
                    default -> false;
                };
    }

    private static boolean isColor(int bits) {
        return bits == 15 || bits == 16 || bits == 24 || bits == 32;
    }

    byte[] bytes() {
        return ByteBuffer.allocate(SIZE)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put((byte) idLength)
                .put((byte) mapType)
                .put((byte) type)
                .putShort((short) mapFirst)
                .putShort((short) mapSize)
                .put((byte) mapBits)
                .putInt(0)
                .putShort((short) width)
                .putShort((short) height)
                .put((byte) bits)
                .put((byte) descriptor)
                .array();
    }
}
