package org.polymagick.internal.codec.webp.lossy;

/** What a file says about 16x16 pixels. Blocks 0 to 15 are luma, 16 to 19 U and 20 to 23 V, each in reading order. */
final class Macroblock {
    static final int SIDE = 16;
    static final int LUMA_BLOCKS = 16;

    /** The block that gathers the first coefficients of the luma blocks, unless the mode is {@link Mode#SPLIT}. */
    static final int Y2 = 24;

    int lumaMode;
    int chromaMode;
    final int[] blockModes = new int[LUMA_BLOCKS];

    /** The quantised coefficients of each block in zigzag order. Only those before the block's end count. */
    final int[][] levels = new int[Y2 + 1][16];

    /** For each block, the place after its last coded level, or 0 if it has none. */
    final int[] ends = new int[Y2 + 1];

    /** How many macroblocks cover that many pixels. */
    static int covering(int pixels) {
        return (pixels + SIDE - 1) / SIDE;
    }

    boolean isSplit() {
        return lumaMode == Mode.SPLIT;
    }

    /** The number of coded blocks. */
    int blockCount() {
        return isSplit() ? Y2 : Y2 + 1;
    }

    /** The block that is coded at that turn: {@link #Y2} goes first. */
    int blockAt(int turn) {
        return isSplit() ? turn : turn == 0 ? Y2 : turn - 1;
    }

    /** One of the kinds of {@link Tokens}. */
    int kindOf(int block) {
        if (block < LUMA_BLOCKS) {
            return isSplit() ? Tokens.LUMA : Tokens.LUMA_AFTER_Y2;
        }
        return block == Y2 ? Tokens.Y2 : Tokens.CHROMA;
    }

    boolean hasLevels() {
        int any = 0;
        for (int block = 0; block < blockCount(); block++) {
            any |= ends[block];
        }
        return any != 0;
    }
}
