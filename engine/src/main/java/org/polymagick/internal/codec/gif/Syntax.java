package org.polymagick.internal.codec.gif;

/** The bytes that start blocks, and the flags in them. */
final class Syntax {
    static final int IMAGE = 0x2C;
    static final int EXTENSION = 0x21;
    static final int TRAILER = 0x3B;

    static final int CONTROL = 0xF9;
    static final int COMMENT = 0xFE;
    static final int APPLICATION = 0xFF;

    /** The application whose extension holds the number of repeats. */
    static final String LOOPING = "NETSCAPE2.0";

    static final int HAS_TABLE = 0x80;
    static final int INTERLACED = 0x40;
    static final int HAS_TRANSPARENT = 0x01;

    /** The longest data sub-block. */
    static final int BLOCK_BYTES = 255;

    /** Sizes, offsets, delays and counts have 16 bits. */
    static final int LARGEST = 0xFFFF;

    static final int WIDEST_CODE = 12;
    static final int CODES = 1 << WIDEST_CODE;

    private Syntax() {}

    /** Where row {@code y} comes among the rows of an interlaced frame (appendix E). */
    static int interlacedPlace(int y, int height) {
        if (y % 8 == 0) {
            return y / 8;
        }
        // Before a row's pass come all the rows that are multiples of that pass's step.
        int step = 2 * Integer.lowestOneBit(y);
        return (height + step - 1) / step + y / step;
    }
}
