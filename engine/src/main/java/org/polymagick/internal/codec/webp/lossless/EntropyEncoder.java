package org.polymagick.internal.codec.webp.lossless;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.polymagick.internal.job.Workers;
import org.polymagick.internal.kernel.entropy.Huffman;

/** Writes what {@link EntropyDecoder} reads, after choosing the copies, the colour cache and the groups of codes. */
final class EntropyEncoder {
    /** By method: how many earlier places are tried for a copy, and the most groups of codes. */
    private static final int[] DEPTHS = {1, 2, 4, 6, 8, 24, 64};

    private static final int[] GROUPS = {1, 4, 8, 12, 16, 24, 40};
    private static final int[] CACHE_BITS = {0, 4, 7, Alphabet.MOST_CACHE_BITS};

    /** What the prefixes of a copy are taken to cost before any has been counted. */
    private static final int FIRST_PREFIX_BITS = 4;

    private static final int[] EXTRA_BITS =
            IntStream.range(0, Alphabet.SYMBOLS).map(Alphabet::extraBits).toArray();

    private EntropyEncoder() {}

    static void writeParameters(BitWriter out, Picture picture) {
        TokenStream stream = firstSearch(picture, DEPTHS[2]);
        out.flag(false); // No cache
        writeCodesAndTokens(out, stream, CodeGroups.of(stream, 1));
    }

    static void writeMain(BitWriter out, Picture picture, int method) {
        TokenStream stream = firstSearch(picture, DEPTHS[method >= 3 ? method - 3 : method]);
        Histogram[] histograms = new Histogram[method == 0 ? 1 : CACHE_BITS.length];
        TokenStream uncached = stream;
        Workers.forEach(
                histograms.length,
                i -> histograms[i] = uncached.withCache(CACHE_BITS[i]).histogram());
        int best = 0;
        for (int i = 1; i < histograms.length; i++) {
            best = histograms[i].bits() < histograms[best].bits() ? i : best;
        }
        // The first search has shown what things really cost, so a second does better.
        stream = method >= 3
                ? CopySearch.run(picture, histograms[best].prices(), CACHE_BITS[best], DEPTHS[method])
                : stream.withCache(CACHE_BITS[best]);
        CodeGroups groups = CodeGroups.of(stream, GROUPS[method]);

        out.flag(stream.cacheBits > 0);
        out.write(stream.cacheBits, stream.cacheBits > 0 ? 4 : 0);
        out.flag(groups.ofTile.length > 1);
        if (groups.ofTile.length > 1) {
            Picture map = Picture.ofTiles(picture.width, picture.height, groups.tileBits);
            Arrays.setAll(map.pixels, tile -> groups.ofTile[tile] << 8);
            out.write(groups.tileBits - 2, 3);
            writeParameters(out, map);
        }
        writeCodesAndTokens(out, stream, groups);
    }

    private static TokenStream firstSearch(Picture picture, int depth) {
        int[] prices = new TokenStream(picture, new int[0], 0).histogram().prices();
        for (int symbol = 0; symbol < prices.length; symbol++) {
            if (symbol >= Alphabet.FIRST_DISTANCE
                    || (symbol >= Alphabet.FIRST_LENGTH && symbol < Alphabet.FIRST_CACHED)) {
                prices[symbol] = Histogram.PRICE_OF_BIT * (FIRST_PREFIX_BITS + EXTRA_BITS[symbol]);
            }
        }
        return CopySearch.run(picture, prices, 0, depth);
    }

    private static void writeCodesAndTokens(BitWriter out, TokenStream stream, CodeGroups groups) {
        int[][] words = new int[groups.histograms.size()][Alphabet.SYMBOLS];
        for (int group = 0; group < words.length; group++) {
            for (int alphabet = 0; alphabet < Alphabet.COUNT; alphabet++) {
                int start = Alphabet.start(alphabet);
                int size = Alphabet.size(alphabet, stream.cacheBits);
                int[] counts = Arrays.copyOfRange(groups.histograms.get(group).counts, start, start + size);
                int[] lengths = Huffman.lengths(counts, Huffman.LONGEST);
                CodeLengths.write(out, lengths);
                System.arraycopy(Huffman.words(lengths), 0, words[group], start, size);
            }
        }
        stream.walk(groups.tileBits, (tile, tokens, count) -> {
            int[] own = words[groups.ofTile[tile]];
            for (int i = 0; i < count; i++) {
                int symbol = tokens[i] & TokenStream.SYMBOL_MASK;
                out.word(own[symbol]);
                if (EXTRA_BITS[symbol] > 0) {
                    out.write(tokens[i] >>> TokenStream.SYMBOL_BITS, EXTRA_BITS[symbol]);
                }
            }
        });
    }
}
