package org.polymagick.internal.codec.document;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** Packs bytes for LZWDecode: codes of 9 to 12 bits, the high bit first, which grow one code early. */
final class LzwOutputStream extends OutputStream {
    private static final int CLEAR = 256;
    private static final int END = 257;
    private static final int FULL = 4094;
    private static final int SLOT_BITS = 13;
    private static final int NONE = -1;

    private final OutputStream out;

    /** An open hash table from a code and the byte after it to the code of both. */
    private final int[] strings = new int[1 << SLOT_BITS];

    private final int[] codes = new int[1 << SLOT_BITS];
    private int nextCode = END + 1;
    private int prefix = NONE;
    private int pending;
    private int pendingBits;

    LzwOutputStream(OutputStream out) throws IOException {
        this.out = new BufferedOutputStream(out);
        clear();
    }

    @Override
    public void write(byte[] bytes, int from, int count) throws IOException {
        for (int i = 0; i < count; i++) {
            write(bytes[from + i]);
        }
    }

    @Override
    public void write(int value) throws IOException {
        int next = value & 0xFF;
        if (prefix == NONE) {
            prefix = next;
            return;
        }
        int string = prefix << 8 | next;
        int slot = (string * 0x9E3779B1) >>> (Integer.SIZE - SLOT_BITS);
        while (strings[slot] != string && strings[slot] != NONE) {
            slot = (slot + 1) % strings.length;
        }
        if (strings[slot] == string) {
            prefix = codes[slot];
            return;
        }
        emit(prefix);
        prefix = next;
        strings[slot] = string;
        codes[slot] = nextCode++;
        if (nextCode == FULL) {
            clear();
        }
    }

    /** Ends the codes, and leaves the stream below open. */
    void finish() throws IOException {
        if (prefix != NONE) {
            emit(prefix);
            // The decoder makes an entry for this code too, which may widen the last one.
            nextCode++;
        }
        emit(END);
        if (pendingBits > 0) {
            out.write(pending << (8 - pendingBits));
        }
        out.flush();
    }

    private void clear() throws IOException {
        emit(CLEAR);
        Arrays.fill(strings, NONE);
        nextCode = END + 1;
    }

    private void emit(int code) throws IOException {
        int width = Integer.SIZE - Integer.numberOfLeadingZeros(nextCode);
        pending = pending << width | code;
        for (pendingBits += width; pendingBits >= 8; pendingBits -= 8) {
            out.write(pending >>> (pendingBits - 8));
        }
    }
}
