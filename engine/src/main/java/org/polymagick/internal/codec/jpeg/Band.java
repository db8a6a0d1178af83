package org.polymagick.internal.codec.jpeg;

/**
 * The part of each block that a scan carries (G.1.1.1).
 *
 * @param first its first coefficient
 * @param last its last coefficient
 * @param refines whether it adds one bit to coefficients that an earlier scan began
 * @param shift how many low bits it leaves to later scans
 */
record Band(int first, int last, boolean refines, int shift) {
    static final Band WHOLE = new Band(0, Block.LAST, false, 0);

    boolean isDc() {
        return first == 0;
    }

    /** A bit for each of its coefficients. */
    long mask() {
        return (-1L << first) & (-1L >>> (Block.LAST - last));
    }
}
