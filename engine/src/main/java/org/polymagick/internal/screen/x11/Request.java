package org.polymagick.internal.screen.x11;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** A request as it is put together, field by field. */
final class Request {
    static final int GET_WINDOW_ATTRIBUTES = 3;
    static final int GET_GEOMETRY = 14;
    static final int QUERY_TREE = 15;
    static final int INTERN_ATOM = 16;
    static final int GET_PROPERTY = 20;
    static final int GRAB_POINTER = 26;
    static final int UNGRAB_POINTER = 27;
    static final int TRANSLATE_COORDINATES = 40;
    static final int OPEN_FONT = 45;
    static final int CREATE_GC = 55;
    static final int POLY_RECTANGLE = 67;
    static final int GET_IMAGE = 73;
    static final int QUERY_COLORS = 91;
    static final int CREATE_GLYPH_CURSOR = 94;
    static final int BELL = 104;

    /** Every server takes requests of this many bytes. */
    private static final int LONGEST = 16_384;

    private final ByteBuffer bytes = ByteBuffer.allocate(LONGEST);

    Request(int opcode) {
        this(opcode, 0);
    }

    /** With the one byte of its arguments that stands in the header. */
    Request(int opcode, int detail) {
        bytes(opcode, detail).shorts(0);
    }

    Request bytes(int... values) {
        for (int value : values) {
            bytes.put((byte) value);
        }
        return this;
    }

    Request shorts(int... values) {
        for (int value : values) {
            bytes.putShort((short) value);
        }
        return this;
    }

    Request ints(int... values) {
        for (int value : values) {
            bytes.putInt(value);
        }
        return this;
    }

    /** A name after its length. It ends a request. */
    Request name(String name) {
        shorts(name.length(), 0).bytes.put(name.getBytes(StandardCharsets.ISO_8859_1));
        return this;
    }

    ByteBuffer encoded() {
        int length = padded(bytes.position());
        return bytes.slice(0, length).putShort(2, (short) (length / 4));
    }

    /** Everything in the protocol is padded to four bytes. */
    static int padded(int length) {
        return (length + 3) & ~3;
    }
}
