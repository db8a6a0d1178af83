package org.polymagick.internal.codec.jpeg;

import java.util.Arrays;

/**
 * Gathers the coefficients of one row of blocks that are not zero, as <em>tokens</em>: 13 bits of value, 13 for the
 * block and 6 for the coefficient. Most are zero, so this is far smaller than the blocks are, and since each token stands
 * alone the transform reads them without a branch.
 */
final class Coefficients {
    static final int VALUE_SHIFT = 19;
    static final int VALUE_MASK = -1 << VALUE_SHIFT;
    static final int BLOCK_SHIFT = 6;

    /** The tokens so far, open so that a hot loop can append to them. */
    int[] tokens = new int[16 * Block.SIZE];

    int count;

    static int token(int value, int block, int k) {
        return value << VALUE_SHIFT | block << BLOCK_SHIFT | k;
    }

    static int value(int token) {
        return token >> VALUE_SHIFT;
    }

    static int block(int token) {
        return (token & ~VALUE_MASK) >> BLOCK_SHIFT;
    }

    static int coefficient(int token) {
        return token & Block.LAST;
    }

    /** The tokens, with room for another block. */
    int[] reserve() {
        if (count + Block.SIZE > tokens.length) {
            tokens = Arrays.copyOf(tokens, 2 * tokens.length);
        }
        return tokens;
    }

    /** Hands over the row, and starts the next. */
    int[] drain() {
        int[] row = Arrays.copyOf(tokens, count);
        count = 0;
        return row;
    }
}
