package org.polymagick.internal.codec.jpeg;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Counts the symbols of each table. */
final class SymbolCounts extends SymbolSink {
    private static final int SYMBOLS = HuffmanTable.SYMBOLS;

    private final long[] counts = new long[TABLES * SYMBOLS];

    @Override
    void symbol(int table, int symbol, int bits, int count) {
        counts[(table * SYMBOLS + symbol) & (TABLES * SYMBOLS - 1)]++;
    }

    @Override
    void bits(int bits, int count) {
        // They are written as they are, so they have no bearing on the codes.
    }

    @Override
    int block(int table, short[] tokens, int start) {
        int first = table * SYMBOLS;
        int at = start;
        int token = tokens[at++];
        for (; !CodedRow.closes(token); token = tokens[at++]) {
            counts[first + (CodedRow.run(token) << 4 | sizeOf(CodedRow.value(token)))]++;
        }
        counts[first] += token == CodedRow.END ? 1 : 0;
        return at;
    }

    /** The codes of each table that has symbols. */
    SortedMap<Integer, HuffmanTable> bestCodes() {
        SortedMap<Integer, HuffmanTable> codes = new TreeMap<>();
        for (int table = 0; table < TABLES; table++) {
            long[] own = Arrays.copyOfRange(counts, table * SYMBOLS, (table + 1) * SYMBOLS);
            int[] used = IntStream.range(0, SYMBOLS)
                    .filter(symbol -> own[symbol] > 0)
                    .boxed()
                    .sorted(Comparator.comparingLong(symbol -> -own[symbol]))
                    .mapToInt(Integer::intValue)
                    .toArray();
            if (used.length > 0) {
                codes.put(table, BestCodes.of(used, own));
            }
        }
        return codes;
    }
}
