package org.polymagick.internal.codec.webp.lossless;

import java.nio.IntBuffer;
import java.util.Arrays;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Workers;

/**
 * Finds the cheapest way through a stretch of pixels by literals and copies, at given prices. Copies are sought at the
 * left and upper neighbours and along a hash chain. Stretches have a fixed size, and are searched in parallel.
 */
final class CopySearch {
    private static final int STRETCH = 1 << 18;

    /** How far before its stretch a search looks. */
    private static final int LOOK_BACK = 1 << 18;

    /** A copy this long is taken without weighing others, which keeps flat areas quick. */
    private static final int AMPLE = 48;

    private static final int MOST_HASH_BITS = 17;

    private final int[] pixels;
    private final int width;
    private final int[] prices;
    private final int depth;
    private final int origin;
    private final int start;
    private final int end;
    private final int cacheBits;
    private final int[] cache;
    private final int hashBits;

    /** The latest place with each hash, and for each place the one before it; all counted from 1 at the origin. */
    private final int[] heads;

    private final int[] chain;

    /** For each place from the start: the least price of getting there, and the last step. A literal has code 0. */
    private final int[] totals;

    private final int[] lengths;
    private final int[] codes;

    private CopySearch(Picture picture, int start, int[] prices, int cacheBits, int depth) {
        this.pixels = picture.pixels;
        this.width = picture.width;
        this.prices = prices;
        this.depth = depth;
        this.origin = Math.max(0, start - LOOK_BACK);
        this.start = start;
        this.end = Math.min(pixels.length, start + STRETCH);
        this.cacheBits = cacheBits;
        this.cache = new int[1 << cacheBits];
        this.hashBits = Math.min(MOST_HASH_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(end - origin));
        this.heads = new int[1 << hashBits];
        this.chain = new int[end - origin + 1];
        this.totals = new int[end - start + 1];
        this.lengths = new int[totals.length];
        this.codes = new int[totals.length];
    }

    /**
     * @param prices as {@link Histogram#prices} gives them, for a cache of that many bits
     * @param depth how many earlier places with the same hash are tried
     */
    static TokenStream run(Picture picture, int[] prices, int cacheBits, int depth) {
        int[][] found = new int[(picture.pixels.length - 1) / STRETCH + 1][];
        Workers.forEach(
                found.length, i -> found[i] = new CopySearch(picture, i * STRETCH, prices, cacheBits, depth).search());
        int length = Arrays.stream(found).mapToInt(copies -> copies.length).sum();
        Job.current().limits().checkMemory(8L * length + 4L * picture.pixels.length, "writing a lossless WebP");
        IntBuffer all = IntBuffer.allocate(length);
        Arrays.stream(found).forEach(all::put);
        return new TokenStream(picture, all.array(), cacheBits);
    }

    private int[] search() {
        Arrays.fill(totals, 1, totals.length, Integer.MAX_VALUE);
        remember(origin, start);
        int at = start;
        while (at < end) {
            offer(at, 1, 0, literalPrice(pixels[at]));
            int longest = offerCopies(at);
            int next = at + (longest >= AMPLE ? longest : 1);
            remember(at, next);
            at = next;
        }
        return traceBack();
    }

    private void remember(int from, int to) {
        for (int at = from; at < to; at++) {
            if (cacheBits > 0) {
                cache[Argb.hash(pixels[at], cacheBits)] = pixels[at];
            }
            // The inside of a run would fill a chain with places that are all alike.
            boolean insideRun = at > 0 && at + 1 < end && pixels[at - 1] == pixels[at] && pixels[at + 1] == pixels[at];
            if (at + 2 < end && !(insideRun && pixels[at + 2] == pixels[at])) {
                int hash = hashAt(at);
                chain[at - origin + 1] = heads[hash];
                heads[hash] = at - origin + 1;
            }
        }
    }

    private int hashAt(int at) {
        return Argb.hash((pixels[at] * 0x61C8_8647 + pixels[at + 1]) * 0x61C8_8647 + pixels[at + 2], hashBits);
    }

    private int literalPrice(int pixel) {
        if (cacheBits > 0 && cache[Argb.hash(pixel, cacheBits)] == pixel) {
            return prices[Alphabet.FIRST_CACHED + Argb.hash(pixel, cacheBits)];
        }
        return prices[Argb.green(pixel)]
                + prices[Alphabet.FIRST_RED + ((pixel >> 16) & 0xFF)]
                + prices[Alphabet.FIRST_BLUE + (pixel & 0xFF)]
                + prices[Alphabet.FIRST_ALPHA + (pixel >>> 24)];
    }

    /** Nearer places are cheaper, so a further one is offered only for the lengths that it adds. Returns the longest. */
    private int offerCopies(int at) {
        int most = Math.min(Copies.LONGEST, end - at);
        int longest = at >= width ? offerCopy(at, width, 0, most) : 0;
        longest = at >= 1 ? offerCopy(at, 1, longest, most) : 0;
        int link = most > 2 ? heads[hashAt(at)] : 0;
        for (int tries = 0; tries < depth && link != 0 && longest < most; tries++, link = chain[link]) {
            longest = offerCopy(at, at - (origin + link - 1), longest, most);
        }
        return longest;
    }

    private int offerCopy(int at, int distance, int known, int most) {
        if (known == most || pixels[at + known] != pixels[at + known - distance]) {
            return known;
        }
        int length = 0;
        while (length < most && pixels[at + length] == pixels[at + length - distance]) {
            length++;
        }
        if (length <= known) {
            return known;
        }
        int code = Copies.codeOf(distance, width);
        int price = prices[Alphabet.FIRST_DISTANCE + Copies.prefixOf(code)];
        for (int part = length >= AMPLE ? length : known + 1; part <= length; part++) {
            offer(at, part, code, price + prices[Alphabet.FIRST_LENGTH + Copies.prefixOf(part)]);
        }
        return length;
    }

    private void offer(int at, int length, int code, int price) {
        int total = totals[at - start] + price;
        int target = at - start + length;
        if (total < totals[target]) {
            totals[target] = total;
            lengths[target] = length;
            codes[target] = code;
        }
    }

    private int[] traceBack() {
        int count = 0;
        for (int at = end - start; at > 0; at -= lengths[at]) {
            count += codes[at] != 0 ? TokenStream.COPY_FIELDS : 0;
        }
        int[] copies = new int[count];
        for (int at = end - start; at > 0; at -= lengths[at]) {
            if (codes[at] != 0) {
                copies[--count] = codes[at];
                copies[--count] = lengths[at];
                copies[--count] = start + at - lengths[at];
            }
        }
        return copies;
    }
}
