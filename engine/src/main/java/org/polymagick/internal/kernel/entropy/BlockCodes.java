package org.polymagick.internal.kernel.entropy;

import java.util.Arrays;
import java.util.zip.DataFormatException;

/** The two Huffman codes of the block that is being read. The end of a block decodes as a length of 0. */
final class BlockCodes {
    private static final int LITERAL_SYMBOLS = 288;
    private static final int DISTANCE_SYMBOLS = 32;
    private static final int[] LITERAL_MEANINGS = new int[LITERAL_SYMBOLS];
    private static final int[] DISTANCE_MEANINGS = new int[DISTANCE_SYMBOLS];
    private static final int[] LENGTH_MEANINGS = new int[Deflate.LENGTH_ORDER.length];

    static {
        Arrays.fill(LITERAL_MEANINGS, Deflate.FIRST_LENGTH, LITERAL_SYMBOLS, SymbolTable.FORBIDDEN);
        Arrays.fill(DISTANCE_MEANINGS, SymbolTable.FORBIDDEN);
        for (int value = 0; value < Deflate.END_OF_BLOCK; value++) {
            LITERAL_MEANINGS[value] = SymbolTable.literal(value);
        }
        for (int code = 0; code < Deflate.LENGTH_CODES; code++) {
            LITERAL_MEANINGS[Deflate.FIRST_LENGTH + code] =
                    SymbolTable.number(Deflate.leastLength(code), Deflate.lengthBits(code));
        }
        for (int code = 0; code < Deflate.DISTANCE_CODES; code++) {
            DISTANCE_MEANINGS[code] = SymbolTable.number(Deflate.leastDistance(code), Deflate.distanceBits(code));
        }
        for (int symbol = 0; symbol < LENGTH_MEANINGS.length; symbol++) {
            LENGTH_MEANINGS[symbol] = SymbolTable.number(symbol, 0);
        }
    }

    final SymbolTable literals = new SymbolTable(LITERAL_MEANINGS);
    final SymbolTable distances = new SymbolTable(DISTANCE_MEANINGS);

    private final SymbolTable codeLengths = new SymbolTable(LENGTH_MEANINGS);
    private boolean fixed;

    /** Section 3.2.6. */
    void useFixed() throws DataFormatException {
        if (!fixed) {
            int[] lengths = new int[LITERAL_SYMBOLS + DISTANCE_SYMBOLS];
            Arrays.fill(lengths, 8);
            Arrays.fill(lengths, 144, 256, 9);
            Arrays.fill(lengths, 256, 280, 7);
            Arrays.fill(lengths, LITERAL_SYMBOLS, lengths.length, 5);
            define(lengths, LITERAL_SYMBOLS);
            fixed = true;
        }
    }

    /** Section 3.2.7. */
    void read(BitSource in) throws DataFormatException {
        int literalCount = Deflate.FIRST_LENGTH + in.read(5);
        int[] lengths = new int[literalCount + 1 + in.read(5)];
        int[] own = new int[Deflate.LENGTH_ORDER.length];
        for (int i = 0, count = 4 + in.read(4); i < count; i++) {
            own[Deflate.LENGTH_ORDER[i]] = in.read(3);
        }
        codeLengths.define(own);
        int at = 0;
        while (at < lengths.length) {
            int entry = codeLengths.find(in.peek());
            in.position += entry & 0xFF;
            int kind = (entry >>> 12) - Deflate.REPEAT;
            int end = at + (kind < 0 ? 1 : Deflate.LEAST_RUNS[kind] + in.read(Deflate.RUN_BITS[kind]));
            if (end > lengths.length || (kind == 0 && at == 0)) {
                throw new DataFormatException("a run of code lengths is out of place");
            }
            Arrays.fill(lengths, at, end, kind < 0 ? entry >>> 12 : kind == 0 ? lengths[at - 1] : 0);
            at = end;
        }
        if (lengths[Deflate.END_OF_BLOCK] == 0) {
            throw new DataFormatException("a block has no code for its end");
        }
        define(lengths, literalCount);
        fixed = false;
    }

    private void define(int[] lengths, int literalCount) throws DataFormatException {
        literals.define(Arrays.copyOf(lengths, literalCount));
        literals.pairLiterals();
        distances.define(Arrays.copyOfRange(lengths, literalCount, lengths.length));
    }
}
