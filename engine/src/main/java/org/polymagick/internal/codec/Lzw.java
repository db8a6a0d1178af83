package org.polymagick.internal.codec;

import java.util.Arrays;

/**
 * The LZW that TIFF (section 13), PDF and PostScript share. Codes have 9 to 12 bits, run from the highest bit, and widen
 * one code earlier than GIF's.
 */
public final class Lzw {
    public static final int CLEAR = 256;
    public static final int END = 257;
    public static final int FIRST_FREE = 258;
    public static final int WIDEST = 12;
    public static final int CODES = 1 << WIDEST;

    private static final int NONE = -1;
    private static final int HASH_BITS = 14;

    /** Each is a string's prefix code and last byte, shifted left by 12, and its code; or 0. */
    private final int[] strings = new int[1 << HASH_BITS];

    private byte[] out = {};
    private int written;
    private int pending;
    private int pendingBits;
    private int next;

    /** The code of the bytes that have not gone out yet. Between streams there is none. */
    private int held = NONE;

    /** A whole stream for a block of at least one byte. As in libtiff, a table that its last code fills is cleared. */
    public byte[] compress(byte[] block) {
        take(block);
        emit(held);
        return end();
    }

    /** Adds at least one byte to a stream, and returns the bytes that are complete. */
    public byte[] encode(byte[] part) {
        take(part);
        return drain();
    }

    /** The rest of the stream that {@link #encode} began. */
    public byte[] finish() {
        put(held);
        // The decoder makes an entry for this code too, which may widen the last one.
        next++;
        return end();
    }

    private void take(byte[] in) {
        int bound = in.length + in.length / 2 + in.length / 256 + 16;
        out = out.length < bound ? new byte[bound] : out;
        int first = 0;
        if (held == NONE) {
            next = FIRST_FREE;
            clear();
            held = in[first++] & 0xFF;
        }
        int prefix = held;
        for (int i = first; i < in.length; i++) {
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
        held = prefix;
    }

    private byte[] end() {
        put(END);
        if (pendingBits > 0) {
            out[written++] = (byte) (pending << (Byte.SIZE - pendingBits));
        }
        pendingBits = 0;
        held = NONE;
        return drain();
    }

    private byte[] drain() {
        byte[] bytes = Arrays.copyOf(out, written);
        written = 0;
        return bytes;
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
