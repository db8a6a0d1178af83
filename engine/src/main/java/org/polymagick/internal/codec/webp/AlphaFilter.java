package org.polymagick.internal.codec.webp;

/** How the alpha of a lossy picture is predicted, in the order of the numbers in a file (section 2.7.1.2). */
enum AlphaFilter {
    NONE,
    HORIZONTAL,
    VERTICAL,
    GRADIENT;

    /** The bits of an {@code ALPH} chunk's first byte. */
    static final int COMPRESSED = 1;

    static final int FILTER_SHIFT = 2;
    static final int LEVELS_REDUCED = 1 << 4;

    /** For column {@code x} of the row that starts at that index. The row above lies before it, except for the first. */
    int predict(byte[] plane, int row, int x, int width, boolean first) {
        if (this == NONE || (first && x == 0)) {
            return 0;
        }
        int at = row + x;
        if (first || (this == HORIZONTAL && x > 0)) {
            return plane[at - 1];
        } else if (x == 0 || this == VERTICAL) {
            return plane[at - width];
        }
        int sum = (plane[at - 1] & 0xFF) + (plane[at - width] & 0xFF) - (plane[at - width - 1] & 0xFF);
        return Math.max(0, Math.min(0xFF, sum));
    }
}
