package org.polymagick.internal.codec.webp.lossless;

import java.util.Arrays;
import org.polymagick.internal.kernel.entropy.Huffman;

/** Reads the symbols of one prefix code: short words through a table, and long ones bit by bit. */
final class PrefixDecoder {
    private static final int MOST_TABLE_BITS = 10;
    private static final char LONG_WORD = Character.MAX_VALUE;

    /** By the next bits: a symbol above the length of its word. */
    private final char[] table;

    private final int[] census;

    /** In the order of their words. */
    private final char[] symbols;

    /** Refuses lengths that leave a word unused or use one twice, as damage to {@code source}. */
    PrefixDecoder(int[] lengths, BitReader source) {
        census = Huffman.census(lengths);
        symbols = new char[lengths.length - census[0]];
        int[] starts = new int[census.length + 1];
        int longest = 0;
        int space = 0;
        for (int length = 1; length < census.length; length++) {
            starts[length + 1] = starts[length] + census[length];
            longest = census[length] > 0 ? length : longest;
            space += census[length] << (Huffman.LONGEST - length);
        }
        if (symbols.length != 1 && space != 1 << Huffman.LONGEST) {
            throw source.damage("a prefix code is not complete");
        }
        table = new char[symbols.length == 1 ? 1 : 1 << Math.min(longest, MOST_TABLE_BITS)];
        Arrays.fill(table, LONG_WORD);
        int[] words = Huffman.words(lengths);
        for (int symbol = 0; symbol < lengths.length; symbol++) {
            if (lengths[symbol] > 0) {
                symbols[starts[lengths[symbol]]++] = (char) symbol;
                enter(symbol, words[symbol]);
            }
        }
    }

    private void enter(int symbol, int word) {
        int length = word & Huffman.LENGTH_MASK;
        for (int i = word >>> Huffman.LENGTH_BITS; length <= MOST_TABLE_BITS && i < table.length; i += 1 << length) {
            table[i] = (char) (symbol << Huffman.LENGTH_BITS | length);
        }
    }

    /** About the memory that it holds. */
    int bytes() {
        return 2 * (table.length + symbols.length) + 128;
    }

    int read(BitReader in) {
        int bits = in.peek();
        int entry = table[bits & (table.length - 1)];
        if (entry == LONG_WORD) {
            return readLong(in, bits);
        }
        in.skip(entry & Huffman.LENGTH_MASK);
        return entry >> Huffman.LENGTH_BITS;
    }

    /** The words of one length are consecutive numbers, so a word is found by its rank among them. */
    private int readLong(BitReader in, int bits) {
        int passed = 0;
        int length = 1;
        int rank = bits & 1;
        while (rank >= census[length]) {
            passed += census[length];
            rank = 2 * (rank - census[length]) + ((bits >> length) & 1);
            length++;
        }
        in.skip(length);
        return symbols[passed + rank];
    }
}
