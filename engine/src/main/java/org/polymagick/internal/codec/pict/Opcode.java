package org.polymagick.internal.codec.pict;

import java.nio.ByteBuffer;

/** The operations of a picture, and how to pass those that put no bitmap. */
final class Opcode {
    static final int CLIP = 0x01;
    static final int BITS = 0x90;
    static final int BITS_IN_REGION = 0x91;
    static final int PACKED_BITS = 0x98;
    static final int PACKED_BITS_IN_REGION = 0x99;
    static final int DIRECT_BITS = 0x9A;
    static final int DIRECT_BITS_IN_REGION = 0x9B;
    static final int LONG_COMMENT = 0xA1;
    static final int END = 0xFF;
    static final int HEADER = 0x0C00;
    static final int QUICKTIME = 0x8200;

    private static final int FIRST_LINE = 0x20;
    private static final int FIRST_SHAPE = 0x30;
    private static final int FIRST_POLYGON = 0x70;
    private static final int DITHERED_PATTERN = 2;

    /** The bytes that follow the opcodes below 0x24. */
    private static final int[] FIXED = {
        0, 0, 8, 2, 1, 2, 4, 4, 2, 8, 8, 4, 4, 2, 4, 4, 8, 1, 0, 0, 0, 2, 2, 0, 0, 0, 6, 6, 0, 6, 0, 6, 8, 4, 6, 2
    };

    private Opcode() {}

    /** Whether it draws a line, a shape or text. */
    static boolean draws(int opcode) {
        return opcode >= FIRST_LINE && opcode < BITS && (opcode >= FIRST_SHAPE ? opcode % 8 < 5 : opcode % 8 < 4);
    }

    /** Passes the data of an opcode. */
    static void skip(int opcode, ByteBuffer in) {
        if (opcode >= 0x12 && opcode <= 0x14) {
            skipPattern(in);
        } else if (opcode >= 0x28 && opcode <= 0x2B) {
            // Text follows a point, an offset across or down, or both offsets.
            Operands.advance(in, opcode == 0x28 ? 4 : opcode == 0x2B ? 2 : 1);
            Operands.advance(in, in.get() & 0xFF);
        } else if (opcode == CLIP || (opcode >= FIRST_POLYGON && opcode < BITS && opcode % 16 < 8)) {
            Operands.skipRegion(in);
        } else {
            Operands.advance(in, length(opcode, in));
        }
    }

    private static long length(int opcode, ByteBuffer in) {
        if (opcode < FIXED.length) {
            return FIXED[opcode];
        } else if (opcode >= FIRST_SHAPE && opcode < BITS) {
            // The second eight of each kind draw the last rectangle again, and arcs add two angles.
            return (opcode % 16 < 8 ? 8L : 0L) + (opcode / 16 == 6 ? 4 : 0);
        } else if (opcode < 0xB0) {
            return opcode == 0xA0 ? 2 : in.getChar();
        } else if (opcode >= 0x8100 || (opcode >= 0xD0 && opcode < END)) {
            return Integer.toUnsignedLong(in.getInt());
        }
        return opcode >= 0x8000 ? 0 : 2L * (opcode >> 8);
    }

    private static void skipPattern(ByteBuffer in) {
        int kind = in.getShort();
        Operands.advance(in, kind == DITHERED_PATTERN ? 14 : 8);
        if (kind != DITHERED_PATTERN) {
            new PixelRows(PixelMap.read(in, false), in, true);
        }
    }
}
