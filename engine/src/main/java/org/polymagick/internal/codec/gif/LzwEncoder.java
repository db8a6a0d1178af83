package org.polymagick.internal.codec.gif;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** Packs the colour indexes of one frame into variable-length codes (appendix F). */
final class LzwEncoder {
    private static final int NONE = -1;
    private static final int SLOT_BITS = 14;

    private final int rootBits;
    private final int clear;
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    /** Open addressing. An entry is a string's prefix (12 bits), its last index (8) and its code (12), never 0. */
    private final int[] entries = new int[1 << SLOT_BITS];

    private final byte[] buffer = new byte[4096];
    private int buffered;
    private int bits;
    private int bitCount;
    private int codeBits;
    private int nextCode;
    private int prefix = NONE;

    /** For indexes of that many bits, from 2 to 8. */
    LzwEncoder(int rootBits) {
        this.rootBits = rootBits;
        this.clear = 1 << rootBits;
        this.codeBits = rootBits + 1;
        restart();
    }

    private void restart() {
        emit(clear);
        Arrays.fill(entries, 0);
        codeBits = rootBits + 1;
        nextCode = clear + 2;
    }

    void write(byte[] indexes) {
        int code = prefix;
        for (byte next : indexes) {
            code = code == NONE ? next & 0xFF : extend(code, next & 0xFF);
        }
        prefix = code;
    }

    /** The code of the string with one more index. If it has none yet, the string goes out and a new one starts. */
    private int extend(int code, int index) {
        int key = (code << 8) | index;
        int slot = (key * 0x9E37_79B9) >>> (Integer.SIZE - SLOT_BITS);
        for (; entries[slot] != 0; slot = (slot + 1) & (entries.length - 1)) {
            if (entries[slot] >>> Syntax.WIDEST_CODE == key) {
                return entries[slot] & (Syntax.CODES - 1);
            }
        }
        emitString(code);
        if (nextCode == Syntax.CODES) {
            restart();
        } else {
            entries[slot] = (key << Syntax.WIDEST_CODE) | nextCode++;
        }
        return index;
    }

    private void emitString(int code) {
        emit(code);
        if (nextCode == 1 << codeBits && codeBits < Syntax.WIDEST_CODE) {
            codeBits++;
        }
    }

    private void emit(int code) {
        bits |= code << bitCount;
        for (bitCount += codeBits; bitCount >= 8; bitCount -= 8) {
            if (buffered == buffer.length) {
                out.write(buffer, 0, buffered);
                buffered = 0;
            }
            buffer[buffered++] = (byte) bits;
            bits >>>= 8;
        }
    }

    /** Ends the codes and returns them, not yet cut into sub-blocks. */
    ByteArrayOutputStream finish() {
        emitString(prefix);
        emit(clear + 1);
        out.write(buffer, 0, buffered);
        if (bitCount > 0) {
            out.write(bits);
        }
        return out;
    }
}
