package org.polymagick.internal.codec.bmp;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.polymagick.internal.codec.HeaderReader;

/**
 * The header of a device-independent bitmap, in any version. Fields that a version lacks are 0.
 *
 * @param size its own bytes, which tell the version
 * @param height negative if the rows run from the top
 * @param colors the entries in the palette, or 0 for as many as the bits allow
 */
public record InfoHeader(
        int size,
        int width,
        int height,
        int bits,
        int compression,
        int dataSize,
        int perMetreAcross,
        int perMetreDown,
        int colors) {
    /** The size in Windows 2 and OS/2 1. */
    static final int CORE = 12;

    /** The size in Windows 3. */
    static final int CLASSIC = 40;

    static final int VERSION_5 = 124;
    static final int PLAIN = 0;
    static final int RLE8 = 1;
    static final int RLE4 = 2;
    static final int FIELDS = 3;
    static final int JPEG = 4;
    static final int PNG = 5;
    static final int ALPHA_FIELDS = 6;

    /** Where version 4 and later say which colour space they have, and where version 5 places its profile. */
    static final int SPACE_AT = 56;

    static final int PROFILE_AT = 112;
    static final String EMBEDDED_PROFILE = "DEBM";

    /** The header of Windows 3 for plain rows without a palette. */
    public static InfoHeader plain(int width, int height, int bits) {
        return new InfoHeader(CLASSIC, width, height, bits, PLAIN, 0, 0, 0, 0);
    }

    /** Whether a header can have that size. OS/2 2 may leave out any of its last fields. */
    static boolean isSize(int size) {
        return size == CORE || (size >= 16 && size <= 64 && size % 4 == 0) || size == 108 || size == VERSION_5;
    }

    /** Reads a header, and moves the reader past it. */
    static InfoHeader read(HeaderReader in) {
        int size = in.i32();
        if (!isSize(size)) {
            throw in.damaged("no version has a header of " + size + " bytes");
        } else if (size == CORE) {
            return new InfoHeader(size, in.u16(), in.u16(), in.skip(2).u16(), PLAIN, 0, 0, 0, 0);
        }
        byte[] padded = Arrays.copyOf(in.bytes(size - 4L), CLASSIC);
        HeaderReader rest = new HeaderReader(in.format(), ByteBuffer.wrap(padded), ByteOrder.LITTLE_ENDIAN);
        return new InfoHeader(
                size,
                rest.i32(),
                rest.i32(),
                rest.skip(2).u16(),
                rest.i32(),
                rest.i32(),
                rest.i32(),
                rest.i32(),
                rest.i32());
    }

    /** The header's bytes, with the position after these fields. */
    public ByteBuffer bytes() {
        ByteBuffer out =
                ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN).putInt(size);
        if (size == CORE) {
            return out.putShort((short) width)
                    .putShort((short) height)
                    .putShort((short) 1)
                    .putShort((short) bits);
        }
        return out.putInt(width)
                .putInt(height)
                .putShort((short) 1)
                .putShort((short) bits)
                .putInt(compression)
                .putInt(dataSize)
                .putInt(perMetreAcross)
                .putInt(perMetreDown)
                .putInt(colors)
                .putInt(0);
    }
}
