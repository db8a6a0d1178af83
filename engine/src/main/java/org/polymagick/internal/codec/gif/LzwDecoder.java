package org.polymagick.internal.codec.gif;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.polymagick.internal.job.Fault;

/** Expands the variable-length codes of one frame (appendix F). */
final class LzwDecoder {
    private static final int NONE = -1;

    private final ByteBuffer data;
    private final int rootBits;
    private final int clear;

    /** Each string is an earlier one and one more index. */
    private final short[] prefixes = new short[Syntax.CODES];

    private final byte[] suffixes = new byte[Syntax.CODES];
    private final short[] lengths = new short[Syntax.CODES];

    /** The latest string, of which the last read may have had no room for the end. */
    private final byte[] string = new byte[Syntax.CODES + 1];

    private int stringAt;
    private int stringEnd;

    private int position;
    private int blockLeft;
    private int bits;
    private int bitCount;
    private int codeBits;
    private int nextCode;
    private int previous;
    private boolean ended;
    private boolean reported;

    /**
     * @param data the sub-blocks, and whatever follows them
     * @param truncated whether the caller knows, and has said, that the file is cut off
     */
    LzwDecoder(ByteBuffer data, int rootBits, boolean truncated) {
        this.data = data;
        this.rootBits = rootBits;
        this.reported = truncated;
        if (rootBits < 1 || rootBits >= Syntax.WIDEST_CODE) {
            fail("is damaged: its codes cannot start with " + rootBits + " bits");
        }
        this.clear = ended ? 0 : 1 << rootBits;
        for (int code = 0; code < clear; code++) {
            suffixes[code] = (byte) code;
            lengths[code] = 1;
        }
        reset();
    }

    private void reset() {
        codeBits = rootBits + 1;
        nextCode = clear + 2;
        previous = NONE;
    }

    /** The next {@code count} indexes, or those that there are, with a warning. */
    byte[] read(int count) {
        byte[] out = new byte[ended ? 0 : count];
        int at = 0;
        while (at < out.length && (stringAt < stringEnd || nextString())) {
            int part = Math.min(stringEnd - stringAt, count - at);
            if (part == 1) {
                out[at] = string[stringAt];
            } else {
                System.arraycopy(string, stringAt, out, at, part);
            }
            stringAt += part;
            at += part;
        }
        return at == out.length ? out : Arrays.copyOf(out, at);
    }

    private boolean nextString() {
        int code = nextCode();
        while (code == clear) {
            reset();
            code = nextCode();
        }
        if (code == NONE || code == clear + 1) {
            return fail("is truncated");
        } else if (code > nextCode || (code == nextCode && previous == NONE)) {
            return fail("is damaged: it uses a code before defining it");
        }
        if (code == nextCode) {
            // The code that is being defined: the latest string and its own first index.
            string[stringEnd++] = string[0];
        } else {
            stringEnd = lengths[code];
            for (int i = stringEnd - 1, link = code; i >= 0; i--, link = prefixes[link]) {
                string[i] = suffixes[link];
            }
        }
        stringAt = 0;
        if (previous != NONE && nextCode < Syntax.CODES) {
            prefixes[nextCode] = (short) previous;
            suffixes[nextCode] = string[0];
            lengths[nextCode++] = (short) (lengths[previous] + 1);
        }
        if (nextCode >= 1 << codeBits && codeBits < Syntax.WIDEST_CODE) {
            codeBits++;
        }
        previous = code;
        return true;
    }

    private int nextCode() {
        while (bitCount < codeBits) {
            if (blockLeft == 0 && position < data.limit()) {
                blockLeft = data.get(position++) & 0xFF;
            }
            if (blockLeft == 0 || position == data.limit()) {
                return NONE;
            }
            bits |= (data.get(position++) & 0xFF) << bitCount;
            bitCount += 8;
            blockLeft--;
        }
        int code = bits & ((1 << codeBits) - 1);
        bits >>>= codeBits;
        bitCount -= codeBits;
        return code;
    }

    private boolean fail(String predicament) {
        if (!reported) {
            Fault.CORRUPT.warn("the GIF image data " + predicament);
        }
        reported = true;
        ended = true;
        return false;
    }
}
