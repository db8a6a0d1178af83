package org.polymagick.internal.codec.jpeg;

import java.util.Arrays;
import org.polymagick.internal.simd.Cosines;

/**
 * Gathers the coefficients of one row of blocks that are not zero, as <em>tokens</em>: 13 bits of value, 13 for the
 * block and 6 for the coefficient. Most are zero, so this is far smaller than the blocks are, and since each token stands
 * alone the transform reads them without a branch.
 */
final class Coefficients {
    static final int VALUE_SHIFT = Cosines.VALUE_SHIFT;
    static final int VALUE_MASK = -1 << VALUE_SHIFT;
    private static final int BLOCK_SHIFT = Cosines.BLOCK_SHIFT;
    private static final int BLOCK_MASK = ~VALUE_MASK & ~Block.LAST;

    /** The tokens so far, open so that a hot loop can append to them. */
    int[] tokens = new int[0];

    int count;

    /** So many empty rows. */
    static Coefficients[] rows(int count) {
        Coefficients[] rows = new Coefficients[count];
        for (int y = 0; y < count; y++) {
            rows[y] = new Coefficients();
        }
        return rows;
    }

    /** Numbers of blocks wrap round, which only those of a {@link Stretch} are large enough to do. */
    static int token(int value, int block, int k) {
        return value << VALUE_SHIFT | (block << BLOCK_SHIFT & BLOCK_MASK) | k;
    }

    static int value(int token) {
        return token >> VALUE_SHIFT;
    }

    static int block(int token) {
        return (token & ~VALUE_MASK) >> BLOCK_SHIFT;
    }

    private static int coefficient(int token) {
        return token & Block.LAST;
    }

    /** The tokens, with room for another block. */
    int[] reserve() {
        if (count + Block.SIZE > tokens.length) {
            tokens = Arrays.copyOf(tokens, roomFor(count + Block.SIZE));
        }
        return tokens;
    }

    /** The length of a new array for so many tokens. */
    private static int roomFor(int count) {
        return count + count / 2;
    }

    /** Appends a range of another's tokens, moved along by so many blocks and with {@code dc} added to each DC value. */
    void append(Coefficients other, int from, int to, int blocks, int dc) {
        int end = count + to - from;
        if (end > tokens.length) {
            tokens = Arrays.copyOf(tokens, roomFor(end));
        }
        System.arraycopy(other.tokens, from, tokens, count, to - from);
        adjust(tokens, count, end, blocks << BLOCK_SHIFT, dc << VALUE_SHIFT);
        count = end;
    }

    /** Has no branch, so that it vectorises. */
    private static void adjust(int[] tokens, int from, int to, int blocks, int dc) {
        for (int i = from; i < to; i++) {
            int token = tokens[i];
            int ifDc = (coefficient(token) - 1) >> 31;
            tokens[i] = ((token + (dc & ifDc)) & ~BLOCK_MASK) | ((token + blocks) & BLOCK_MASK);
        }
    }

    /** Hands this row over to {@code other}, and starts the next in that one's array unless it is likely to be too short. */
    void moveTo(Coefficients other) {
        int[] spare = other.tokens;
        other.tokens = tokens;
        other.count = count;
        tokens = spare.length >= count + Block.SIZE ? spare : new int[roomFor(count + Block.SIZE)];
        count = 0;
    }
}
