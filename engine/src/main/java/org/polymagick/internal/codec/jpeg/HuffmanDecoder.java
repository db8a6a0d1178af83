package org.polymagick.internal.codec.jpeg;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/**
 * Decodes a symbol together with the value that follows it (F.2.2), nearly always in one look-up. The result is an
 * <em>entry</em>: the bits used in its low 6 bits, then 8 bits for how far it moves along the block, and the value
 * where {@link Coefficients} has it.
 */
final class HuffmanDecoder {
    static final int LOOKUP_BITS = 11;

    /** The advance of a symbol that ends the block. Its value is the symbol's run: see G.1.2.2. */
    static final int END_OF_BLOCK = 2 * Block.SIZE;

    /** Marks an entry of {@link #lookup} that has only the code's length and symbol, or for a long code nothing. */
    static final int PARTIAL = 1 << 14;

    private static final int ADVANCE_SHIFT = 6;

    /** Bits that are no code move past any block's end without ending it, as a run that is too long does. */
    private static final int NO_CODE = Block.SIZE << ADVANCE_SHIFT | HuffmanTable.LONGEST;

    /** The entry for each value of the next bits, open so that a hot loop can hold it in a register. */
    final int[] lookup = new int[1 << LOOKUP_BITS];

    /** For each length, the first 16 bits that are past its codes, and what turns a code into an index of symbols. */
    private final int[] limits = new int[HuffmanTable.LONGEST + 1];

    private final int[] offsets = new int[HuffmanTable.LONGEST + 1];
    private final byte[] symbols;

    HuffmanDecoder(HuffmanTable table) {
        Arrays.fill(lookup, PARTIAL);
        ByteArrayOutputStream longer = new ByteArrayOutputStream();
        table.forEachCode((symbol, code, length) -> {
            if (length <= LOOKUP_BITS) {
                addShortCode(symbol, code, length);
            } else {
                limits[length] = (code + 1) << (HuffmanTable.LONGEST - length);
                offsets[length] = longer.size() - code;
                longer.write(symbol);
            }
        });
        symbols = longer.toByteArray();
    }

    private void addShortCode(int symbol, int code, int length) {
        int spare = LOOKUP_BITS - length;
        for (int index = code << spare; index < (code + 1) << spare; index++) {
            lookup[index] = (symbol & 15) <= spare
                    ? entry(symbol, length, (long) index << (Long.SIZE - LOOKUP_BITS))
                    : PARTIAL | symbol << ADVANCE_SHIFT | length;
        }
    }

    static int index(long window) {
        return (int) (window >>> (Long.SIZE - LOOKUP_BITS));
    }

    static int length(int entry) {
        return entry & 63;
    }

    /** One more than the zeros before the value, or {@link #END_OF_BLOCK}. */
    static int advance(int entry) {
        return (entry >> ADVANCE_SHIFT) & 0xFF;
    }

    /** Takes the next entry. */
    int next(BitReader bits) {
        long window = bits.window();
        int entry = lookup[index(window)];
        if ((entry & PARTIAL) != 0) {
            entry = complete(entry, window);
        }
        bits.position += length(entry);
        return entry;
    }

    /** The whole entry for a {@link #PARTIAL} one. */
    int complete(int partial, long window) {
        if (partial != PARTIAL) {
            return entry(advance(partial), length(partial), window);
        }
        int head = (int) (window >>> (Long.SIZE - HuffmanTable.LONGEST));
        for (int length = LOOKUP_BITS + 1; length <= HuffmanTable.LONGEST; length++) {
            if (head < limits[length]) {
                int code = head >> (HuffmanTable.LONGEST - length);
                return entry(symbols[code + offsets[length]] & 0xFF, length, window);
            }
        }
        return NO_CODE;
    }

    private static int entry(int symbol, int length, long window) {
        int run = symbol >> 4;
        int size = symbol & 15;
        if (size == 0) {
            return symbol == HuffmanTable.SIXTEEN_ZEROS
                    ? (run + 1) << ADVANCE_SHIFT | length
                    : run << Coefficients.VALUE_SHIFT | END_OF_BLOCK << ADVANCE_SHIFT | length;
        }
        long rest = window << length;
        // A leading 0 means a negative value (F.2.2.1); the sign is as good as random, so there is no branch on it.
        int value = (int) (rest >>> (Long.SIZE - size)) + ((int) (~rest >> 63) & (1 - (1 << size)));
        return value << Coefficients.VALUE_SHIFT | (run + 1) << ADVANCE_SHIFT | (length + size);
    }
}
