package org.polymagick.internal.codec.jpeg;

/**
 * A quantized row of blocks, at two bytes for each coefficient that is not zero. Its blocks are those of the picture,
 * without any that only fill the last MCU.
 *
 * @param dc the DC coefficient of each block
 * @param ac the others as <em>tokens</em>: 12 bits of value above 4 for the zeros before it. A value of 0 stands for
 *     itself after 15 zeros, and {@link #END} or {@link #FULL} closes every block
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed; a copy would double the memory.
record CodedRow(short[] dc, short[] ac) {
    static final short END = 0;

    /** Closes a block whose last coefficient is not zero, for which a file has no symbol. */
    static final short FULL = 1;

    static final int LONGEST_RUN = 15;

    static boolean closes(int token) {
        return (token & ~FULL) == END;
    }

    static short token(int run, int value) {
        return (short) (value << 4 | run);
    }

    static int run(int token) {
        return token & LONGEST_RUN;
    }

    static int value(int token) {
        return token >> 4;
    }

    long bytes() {
        return (long) Short.BYTES * (dc.length + ac.length);
    }
}
