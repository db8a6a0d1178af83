package org.polymagick.internal.codec.webp.lossy;

/** The quantiser steps of one kind of block (section 14.1): one for its first coefficient, and one for the rest. */
record Steps(int dc, int ac) {
    static final int MOST_INDEX = 127;

    static Steps ofLuma(int dcIndex, int acIndex) {
        return new Steps(lookUp(Tables.DC_STEPS, dcIndex), lookUp(Tables.AC_STEPS, acIndex));
    }

    static Steps ofY2(int dcIndex, int acIndex) {
        Steps plain = ofLuma(dcIndex, acIndex);
        return new Steps(2 * plain.dc, Math.max(8, plain.ac * 155 / 100));
    }

    static Steps ofChroma(int dcIndex, int acIndex) {
        Steps plain = ofLuma(dcIndex, acIndex);
        return new Steps(Math.min(132, plain.dc), plain.ac);
    }

    private static int lookUp(int[] table, int index) {
        return table[Math.max(0, Math.min(MOST_INDEX, index))];
    }

    /** Turns the levels before {@code end} into all 16 coefficients, in reading order. */
    void expand(int[] levels, int end, int[] coefficients) {
        for (int i = 0; i < 16; i++) {
            coefficients[i] = 0;
        }
        coefficients[0] = end > 0 ? levels[0] * dc : 0;
        for (int place = 1; place < end; place++) {
            coefficients[Tokens.ZIGZAG[place]] = levels[place] * ac;
        }
    }
}
