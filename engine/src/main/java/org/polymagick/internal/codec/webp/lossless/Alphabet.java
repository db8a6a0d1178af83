package org.polymagick.internal.codec.webp.lossless;

/**
 * The five alphabets of a group of codes (section 3.7.2), in the order of the file. The encoder numbers the symbols of
 * all of them in one range, in which each has its {@link #start}.
 */
final class Alphabet {
    /** Green's also holds the lengths of copies, and the places of the colour cache. */
    static final int GREEN = 0;

    static final int RED = 1;
    static final int BLUE = 2;
    static final int ALPHA = 3;
    static final int DISTANCE = 4;
    static final int COUNT = 5;

    static final int FIRST_LENGTH = 256;
    static final int FIRST_CACHED = FIRST_LENGTH + 24;

    /** The largest cache that the encoder uses. Files may have one bit more. */
    static final int MOST_CACHE_BITS = 10;

    static final int FIRST_RED = FIRST_CACHED + (1 << MOST_CACHE_BITS);
    static final int FIRST_BLUE = FIRST_RED + 256;
    static final int FIRST_ALPHA = FIRST_BLUE + 256;
    static final int FIRST_DISTANCE = FIRST_ALPHA + 256;
    static final int SYMBOLS = FIRST_DISTANCE + 40;

    private Alphabet() {}

    /** Also the end of the alphabet before. */
    static int start(int alphabet) {
        return alphabet == GREEN ? 0 : Math.min(SYMBOLS, FIRST_RED + 256 * (alphabet - RED));
    }

    static int size(int alphabet, int cacheBits) {
        if (alphabet == GREEN) {
            return FIRST_CACHED + (cacheBits == 0 ? 0 : 1 << cacheBits);
        }
        return start(alphabet + 1) - start(alphabet);
    }

    /** The number of plain bits that follow a symbol of the whole range. */
    static int extraBits(int symbol) {
        if (symbol >= FIRST_DISTANCE) {
            return Copies.extraBits(symbol - FIRST_DISTANCE);
        }
        return symbol >= FIRST_LENGTH && symbol < FIRST_CACHED ? Copies.extraBits(symbol - FIRST_LENGTH) : 0;
    }
}
