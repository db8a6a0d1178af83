package org.polymagick.internal.codec.tiff;

import java.util.Arrays;

/** Compresses with TIFF's LZW (section 13): codes run from the highest bit, and widen one code earlier than GIF's. */
final class Lzw {
    static final int CLEAR = 256;
    static final int END = 257;
    static final int FIRST_FREE = 258;
    static final int NARROWEST = 9;
    static final int WIDEST = 12;
    static final int CODES = 1 << WIDEST;

    private static final int HASH_BITS = 14;

    /** Each is a string's prefix code and last byte, shifted left by 12, and its code; or 0. */
    private final int[] strings = new int[1 << HASH_BITS];

    private byte[] out = {};
    private int written;
    private int pending;
    private int pendingBits;
    private int next;

    /** The first {@code count} bytes, at least one, as a whole stream. */
    byte[] compress(byte[] in, int count) {
        int bound = count + count / 2 + count / 256 + 16;
        out = out.length < bound ? new byte[bound] : out;
        written = 0;
        pendingBits = 0;
        next = FIRST_FREE;
        clear();
        int prefix = in[0] & 0xFF;
        for (int i = 1; i < count; i++) {
            int string = prefix << 8 | (in[i] & 0xFF);
            int slot = (string * 0x9E3779B1) >>> (Integer.SIZE - HASH_BITS);
            while (strings[slot] != 0 && strings[slot] >>> WIDEST != string) {
                slot = (slot + 1) & (strings.length - 1);
            }
            if (strings[slot] != 0) {
                prefix = strings[slot] & (CODES - 1);
            } else {
                strings[slot] = string << WIDEST | next;
                emit(prefix);
                prefix = string & 0xFF;
            }
        }
        emit(prefix);
        put(END);
        if (pendingBits > 0) {
            out[written++] = (byte) (pending << (Byte.SIZE - pendingBits));
        }
        return Arrays.copyOf(out, written);
    }

    private void emit(int code) {
        put(code);
        if (++next == CODES - 2) {
            clear();
        }
    }

    private void clear() {
        put(CLEAR);
        Arrays.fill(strings, 0);
        next = FIRST_FREE;
    }

    private void put(int code) {
        int width = Integer.SIZE - Integer.numberOfLeadingZeros(next);
        pending = pending << width | code;
        for (pendingBits += width; pendingBits >= Byte.SIZE; pendingBits -= Byte.SIZE) {
            out[written++] = (byte) (pending >> (pendingBits - Byte.SIZE));
        }
    }
}
