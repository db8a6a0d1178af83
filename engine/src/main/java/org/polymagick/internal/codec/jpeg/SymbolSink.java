package org.polymagick.internal.codec.jpeg;

/** Takes the symbols of a scan. A scan is walked twice: to count them, then to write them in the best codes. */
abstract sealed class SymbolSink permits SymbolCounts, BitWriter {
    /** The DC and AC tables for luma, then those for chroma. */
    static final int TABLES = 4;

    static int table(int number, boolean ac) {
        return 2 * number + (ac ? 1 : 0);
    }

    /** Takes a symbol and the {@code count} bits that follow it, at most 16. */
    abstract void symbol(int table, int symbol, int bits, int count);

    /** Takes up to 32 bits that belong to no symbol. */
    abstract void bits(int bits, int count);

    /** Takes the AC tokens of a whole block of a {@link CodedRow}, and returns where the next block's start. */
    abstract int block(int table, short[] tokens, int start);

    /** Takes a value after a run of zeros (F.1.2). A value of 0 has no bits, and its run is all of the symbol. */
    final void value(int table, int run, int value) {
        int size = sizeOf(value);
        symbol(table, run << 4 | size, bitsOf(value, size), size);
    }

    static int sizeOf(int value) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(Math.abs(value));
    }

    /** A negative value is sent as the complement of its magnitude. */
    static int bitsOf(int value, int size) {
        return (value + (value >> 31)) & ((1 << size) - 1);
    }
}
