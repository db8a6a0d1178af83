package org.polymagick.internal.kernel.entropy;

import java.util.Arrays;
import java.util.zip.DataFormatException;

/**
 * Decodes one Huffman code by looking up the next bits of the stream. The low byte of an <em>entry</em> is the number of
 * bits that it takes. A negative entry holds literals: their bytes from bit 8, and their count, 1 or 2, from bit 24. Any
 * other holds a number of extra bits from bit 8, and from bit 12 the value to which those are added.
 */
final class SymbolTable {
    static final int BITS = 11;
    static final int MASK = (1 << BITS) - 1;

    /** The meaning of a symbol that has a code but must not occur. */
    static final int FORBIDDEN = -1;

    private static final int ONE_LITERAL = 1 << 24;

    /** It is 0 where the code is longer than {@link #BITS}, or missing. */
    final int[] entries = new int[1 << BITS];

    private final int[] meanings;

    /** The entries in the order of their codes. */
    private final int[] sorted;

    private int[] census = {};

    /** {@code meanings} are the entries of the symbols, but for their lengths. */
    SymbolTable(int[] meanings) {
        this.meanings = meanings;
        this.sorted = new int[meanings.length];
    }

    static int literal(int value) {
        return Integer.MIN_VALUE | ONE_LITERAL | value << 8;
    }

    static int number(int least, int extraBits) {
        return least << 12 | extraBits << 8;
    }

    /** Takes the code in which the symbols have those lengths. */
    void define(int[] lengths) throws DataFormatException {
        census = Huffman.census(lengths);
        int[] codes = new int[census.length + 1];
        int[] places = new int[census.length + 1];
        for (int length = 1; length < census.length; length++) {
            if (codes[length] + census[length] > 1 << length) {
                throw new DataFormatException("a Huffman code has too many symbols");
            }
            codes[length + 1] = (codes[length] + census[length]) << 1;
            places[length + 1] = places[length] + census[length];
        }
        Arrays.fill(entries, 0);
        for (int symbol = 0; symbol < lengths.length; symbol++) {
            int length = lengths[symbol];
            if (length > 0) {
                int entry = meanings[symbol] == FORBIDDEN ? 0 : meanings[symbol] | length;
                sorted[places[length]++] = entry;
                int first = Integer.reverse(codes[length]++) >>> (Integer.SIZE - length);
                for (int i = first; length <= BITS && i <= MASK; i += 1 << length) {
                    entries[i] = entry;
                }
            }
        }
    }

    /** Puts two literals in each entry that has room. A look-up must wait for the one before, so this halves the wait. */
    void pairLiterals() {
        for (int i = MASK; i >= 0; i--) {
            int first = entries[i];
            int second = entries[i >>> first];
            int fits = first & second & ((first & 0xFF) + (second & 0xFF) - BITS - 1);
            entries[i] = first + ((fits >> 31) & (ONE_LITERAL | (second & 0xFF00) << 8 | (second & 0xFF)));
        }
    }

    /** The entry that those bits start with. */
    int find(long bits) throws DataFormatException {
        int entry = entries[(int) bits & MASK];
        return entry != 0 ? entry : findLong(bits);
    }

    private int findLong(long bits) throws DataFormatException {
        int offset = 0;
        int passed = 0;
        for (int length = 1; length < census.length; length++) {
            offset = 2 * offset + ((int) (bits >>> (length - 1)) & 1);
            if (offset < census[length]) {
                if (sorted[passed + offset] == 0) {
                    break;
                }
                return sorted[passed + offset];
            }
            offset -= census[length];
            passed += census[length];
        }
        throw new DataFormatException("some bits stand for no symbol");
    }
}
