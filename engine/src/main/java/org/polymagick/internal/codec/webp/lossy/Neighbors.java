package org.polymagick.internal.codec.webp.lossy;

import java.util.Arrays;

/**
 * What the blocks above and on the left of a macroblock were like, which chooses the probabilities for its own: whether
 * they had levels (section 13.3), and their modes (section 11.3). One instance moves along one row.
 */
final class Neighbors {
    /** Along one side: flags for 4 luma, 2 U, 2 V and the Y2 block, and then 4 modes. */
    private static final int PLACES = 13;

    private static final int MODES = 9;
    private static final int[] COLUMN = {0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3, 4, 5, 4, 5, 6, 7, 6, 7, 8};
    private static final int[] ROW = {0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3, 4, 4, 5, 5, 6, 6, 7, 7, 8};

    private final int[] above = new int[PLACES];
    private final int[] left = new int[PLACES];

    /** Where each row leaves its lower side for the next. */
    static int[] newLine(int columns) {
        return new int[columns * PLACES];
    }

    void enter(int[] line, int column) {
        System.arraycopy(line, column * PLACES, above, 0, PLACES);
        if (column == 0) {
            Arrays.fill(left, 0);
        }
    }

    void leave(int[] line, int column) {
        System.arraycopy(above, 0, line, column * PLACES, PLACES);
    }

    void copyFrom(Neighbors other) {
        System.arraycopy(other.above, 0, above, 0, PLACES);
        System.arraycopy(other.left, 0, left, 0, PLACES);
    }

    /** How many of the block's two neighbours have levels. */
    int tokenContext(int block) {
        return above[COLUMN[block]] + left[ROW[block]];
    }

    void setEnd(int block, int end) {
        int any = end > 0 ? 1 : 0;
        above[COLUMN[block]] = any;
        left[ROW[block]] = any;
    }

    int modeContext(int block) {
        return above[MODES + block % 4] * Mode.BLOCK_MODES + left[MODES + block / 4];
    }

    void setMode(int block, int mode) {
        above[MODES + block % 4] = mode;
        left[MODES + block / 4] = mode;
    }

    /** A macroblock that is not split counts as having its mode in every block. */
    void setModes(int mode) {
        Arrays.fill(above, MODES, PLACES, mode);
        Arrays.fill(left, MODES, PLACES, mode);
    }
}
