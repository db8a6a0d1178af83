package org.polymagick.internal.codec.webp.lossy;

import java.util.Arrays;

/** One row of macroblocks as samples: 16 rows of Y, and 8 each of U and V at half the width. */
public final class YuvStrip {
    public static final int ROWS = Macroblock.SIDE;

    static final int PLANES = 3;

    /** Rows above the strip's own, where the loop filter finds the end of the strip before. */
    static final int MARGIN = 4;

    final byte[][] planes = new byte[PLANES][];
    final int columns;

    YuvStrip(int columns) {
        this.columns = columns;
        Arrays.setAll(planes, plane -> new byte[start(plane, side(plane))]);
    }

    /** The side of a macroblock in that plane. */
    static int side(int plane) {
        return plane == 0 ? Macroblock.SIDE : Macroblock.SIDE / 2;
    }

    int stride(int plane) {
        return columns * side(plane);
    }

    /** Where a row starts in its plane. */
    int start(int plane, int y) {
        return (MARGIN + y) * stride(plane);
    }
}
