package org.polymagick.internal.codec.jpeg;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a symbol together with the value that follows it (F.2.2), nearly always in one look-up. The result is an
 * <em>entry</em>: the bits used in its low 6 bits, 9 bits for how far it moves along the block, 4 for the value's size,
 * and a bias where {@link Coefficients} has the value. Once its sign is known, a value differs by a constant from the
 * number that the code and the value's bits spell together. So only the code and one more bit must fit in the look-up,
 * however long the value.
 */
final class HuffmanDecoder {

    /** The advance of a symbol that ends the block. Its value is the symbol's run: see G.1.2.2. */
    static final int END_OF_BLOCK = 2 * Block.SIZE;

    /** The advance of a code that is too long for {@link #lookup}. It takes no bits, and ends a loop over a block. */
    static final int LONG_CODE = 4 * Block.SIZE;

    /** See {@link #strides()}. */
    static final int LAST_STRIDE = 54;

    private static final int LOOKUP_BITS = 11;
    private static final int ADVANCE_SHIFT = 6;
    private static final int SIZE_SHIFT = 15;
    private static final int LONG_ENTRY = entry(0, LONG_CODE, 0);

    /** The entry for each value of the next bits, open so that a hot loop can hold it in a register. */
    final int[] lookup = new int[1 << LOOKUP_BITS];

    /** For each length, the first 16 bits that are past its codes, and what turns a code into an index of symbols. */
    private final int[] limits = new int[HuffmanTable.LONGEST + 1];

    private final int[] offsets = new int[HuffmanTable.LONGEST + 1];
    private final byte[] symbols;

    private int @Nullable [] strides;

    HuffmanDecoder(HuffmanTable table) {
        Arrays.fill(lookup, LONG_ENTRY);
        ByteArrayOutputStream longer = new ByteArrayOutputStream();
        table.forEachCode((symbol, code, length) -> {
            if (length < LOOKUP_BITS) {
                int half = 1 << (LOOKUP_BITS - 1 - length);
                int first = 2 * code * half;
                Arrays.fill(lookup, first, first + half, entryOf(symbol, code, length, 0));
                Arrays.fill(lookup, first + half, first + 2 * half, entryOf(symbol, code, length, 1));
            } else {
                limits[length] = (code + 1) << (HuffmanTable.LONGEST - length);
                offsets[length] = longer.size() - code;
                longer.write(symbol);
            }
        });
        symbols = longer.toByteArray();
    }

    /** A {@code nextBit} of 0 means a negative value (F.2.2.1). */
    private static int entryOf(int symbol, int code, int length, int nextBit) {
        int run = symbol >> 4;
        int size = symbol & 15;
        if (size == 0 && symbol != HuffmanTable.SIXTEEN_ZEROS) {
            return entry(run - code, END_OF_BLOCK, length);
        }
        int bias = ((nextBit - 1) & (1 - (1 << size))) - (code << size);
        return entry(bias, run + 1, length + size) | size << SIZE_SHIFT;
    }

    private static int entry(int bias, int advance, int length) {
        return bias << Coefficients.VALUE_SHIFT | advance << ADVANCE_SHIFT | length;
    }

    /**
     * A look-up for passing coefficients that are not wanted. Its entries have no bias, and take all the symbols that
     * the bits tell. A full block ends without a symbol, so they serve only after a coefficient below {@link #LAST_STRIDE}.
     */
    int[] strides() {
        if (strides == null) {
            strides = makeStrides();
        }
        return strides;
    }

    private int[] makeStrides() {
        int[] table = new int[lookup.length];
        for (int index = 0; index < lookup.length; index++) {
            int advance = advance(lookup[index]);
            int length = length(lookup[index]);
            while (length < LOOKUP_BITS && LAST_STRIDE + advance <= Block.LAST) {
                int entry = lookup[(index << length) & (lookup.length - 1)];
                if (entry == LONG_ENTRY || length + codeLength(entry) > LOOKUP_BITS) {
                    break;
                }
                advance += advance(entry);
                length += length(entry);
            }
            table[index] = entry(0, advance, length);
        }
        return table;
    }

    static int index(long window) {
        return (int) (window >>> (Long.SIZE - LOOKUP_BITS));
    }

    static int length(int entry) {
        return entry & 63;
    }

    private static int codeLength(int entry) {
        return length(entry) - ((entry >> SIZE_SHIFT) & 15);
    }

    /** One more than the zeros before the value, or {@link #END_OF_BLOCK}. */
    static int advance(int entry) {
        return (entry >> ADVANCE_SHIFT) & 0x1FF;
    }

    /** The entry with its value in place of the bias, given the window that it was found for. */
    static int resolve(int entry, long window) {
        return entry + ((int) (window >>> -entry) << Coefficients.VALUE_SHIFT);
    }

    /** Takes the next entry, resolved. */
    int next(BitReader bits) {
        long window = bits.window();
        int entry = peek(window);
        bits.position += length(entry);
        return resolve(entry, window);
    }

    /** The entry for the bits at the top of the window. */
    int peek(long window) {
        int entry = lookup[index(window)];
        return entry == LONG_ENTRY ? search(window) : entry;
    }

    /** The entry for a long code at the top of the window. */
    private int search(long window) {
        int head = (int) (window >>> (Long.SIZE - HuffmanTable.LONGEST));
        for (int length = LOOKUP_BITS; length <= HuffmanTable.LONGEST; length++) {
            if (head < limits[length]) {
                int code = head >> (HuffmanTable.LONGEST - length);
                return entryOf(symbols[code + offsets[length]] & 0xFF, code, length, (int) (window << length >>> 63));
            }
        }
        // Bits that are no code move past any block's end without ending it, as a run that is too long does.
        return entry(-head, Block.SIZE, HuffmanTable.LONGEST);
    }
}
