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
    private static final int PARTIAL = 1 << 14;

    private static final int ADVANCE_SHIFT = 6;

    /** Bits that are no code move past any block's end without ending it, as a run that is too long does. */
    private static final int NO_CODE = entry(0, Block.SIZE, HuffmanTable.LONGEST);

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
                    ? entryOf(symbol, length, (long) index << (Long.SIZE - LOOKUP_BITS))
                    : PARTIAL | entry(0, symbol, length);
        }
    }

    private static int entry(int value, int advance, int length) {
        return value << Coefficients.VALUE_SHIFT | advance << ADVANCE_SHIFT | length;
    }

    static boolean isPartial(int entry) {
        return (entry & PARTIAL) != 0;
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
        int entry = peek(bits.window());
        bits.position += length(entry);
        return entry;
    }

    /** The entry for the bits at the top of the window. */
    int peek(long window) {
        int entry = lookup[index(window)];
        return isPartial(entry) ? complete(entry, window) : entry;
    }

    private int complete(int partial, long window) {
        if (partial != PARTIAL) {
            return entryOf(advance(partial), length(partial), window);
        }
        int head = (int) (window >>> (Long.SIZE - HuffmanTable.LONGEST));
        for (int length = LOOKUP_BITS + 1; length <= HuffmanTable.LONGEST; length++) {
            if (head < limits[length]) {
                int code = head >> (HuffmanTable.LONGEST - length);
                return entryOf(symbols[code + offsets[length]] & 0xFF, length, window);
            }
        }
        return NO_CODE;
    }

    private static int entryOf(int symbol, int length, long window) {
        int run = symbol >> 4;
        int size = symbol & 15;
        if (size == 0) {
            return symbol == HuffmanTable.SIXTEEN_ZEROS ? entry(0, run + 1, length) : entry(run, END_OF_BLOCK, length);
        }
        long rest = window << length;
        // A leading 0 means a negative value (F.2.2.1); the sign is as good as random, so there is no branch on it.
        int value = (int) (rest >>> (Long.SIZE - size)) + ((int) (~rest >> 63) & (1 - (1 << size)));
        return entry(value, run + 1, length + size);
    }
}
