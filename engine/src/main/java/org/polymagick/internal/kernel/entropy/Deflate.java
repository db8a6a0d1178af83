package org.polymagick.internal.kernel.entropy;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** The alphabets of section 3.2.5, and unaligned access to the bytes of a stream. */
final class Deflate {
    static final int WINDOW = 1 << 15;
    static final int SHORTEST_MATCH = 3;
    static final int LONGEST_MATCH = 258;
    static final int END_OF_BLOCK = 256;
    static final int FIRST_LENGTH = 257;
    static final int LENGTH_CODES = 29;
    static final int DISTANCE_CODES = 30;

    /** The order in which a block gives the lengths of the code for its code lengths (section 3.2.7). */
    static final int[] LENGTH_ORDER = {16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15};

    /** Repeats the last code length. The next two symbols give zeros. */
    static final int REPEAT = 16;

    static final int[] RUN_BITS = {2, 3, 7};
    static final int[] LEAST_RUNS = {3, 3, 11};

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private Deflate() {}

    static long getLong(byte[] bytes, int at) {
        return (long) LONGS.get(bytes, at);
    }

    static void setLong(byte[] bytes, int at, long value) {
        LONGS.set(bytes, at, value);
    }

    static int lengthBits(int code) {
        return code == LENGTH_CODES - 1 ? 0 : Math.max(0, code / 4 - 1);
    }

    static int leastLength(int code) {
        if (code == LENGTH_CODES - 1) {
            return LONGEST_MATCH;
        }
        return SHORTEST_MATCH + (code < 4 ? code : (4 + code % 4) << lengthBits(code));
    }

    static int lengthCode(int length) {
        int excess = length - SHORTEST_MATCH;
        int bits = 29 - Integer.numberOfLeadingZeros(excess | 4);
        return length == LONGEST_MATCH ? LENGTH_CODES - 1 : 4 * bits + (excess >> bits);
    }

    static int distanceBits(int code) {
        return Math.max(0, code / 2 - 1);
    }

    static int leastDistance(int code) {
        return 1 + (code < 2 ? code : (2 + code % 2) << distanceBits(code));
    }

    static int distanceCode(int distance) {
        int bits = 30 - Integer.numberOfLeadingZeros((distance - 1) | 2);
        return 2 * bits + ((distance - 1) >> bits);
    }
}
