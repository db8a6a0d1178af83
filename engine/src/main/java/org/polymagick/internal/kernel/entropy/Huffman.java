package org.polymagick.internal.kernel.entropy;

import java.util.Arrays;

/** Makes canonical prefix codes. A <em>word</em> is a symbol's bits in the order of the file, above their number. */
public final class Huffman {
    public static final int LONGEST = 15;
    public static final int LENGTH_BITS = 4;
    public static final int LENGTH_MASK = (1 << LENGTH_BITS) - 1;

    private Huffman() {}

    /** The lengths for symbols with those counts. Where some would be too long, rare symbols are counted up. */
    public static int[] lengths(int[] counts, int longest) {
        long[] leaves = new long[counts.length];
        int used = 0;
        for (int symbol = 0; symbol < counts.length; symbol++) {
            if (counts[symbol] > 0) {
                leaves[used++] = (long) counts[symbol] << 32 | symbol;
            }
        }
        leaves = Arrays.copyOf(leaves, used);
        Arrays.sort(leaves);
        int[] lengths = new int[counts.length];
        int deepest = used == 0 ? 0 : Integer.MAX_VALUE;
        for (long floor = 1; deepest > longest; floor *= 2) {
            int[] depths = depths(leaves, floor);
            deepest = 0;
            for (int i = 0; i < used; i++) {
                lengths[(int) leaves[i]] = Math.max(1, depths[i]);
                deepest = Math.max(deepest, depths[i]);
            }
        }
        return lengths;
    }

    /** Inner nodes are made in order of weight, so the lightest node is at the head of the leaves or of those. */
    private static int[] depths(long[] leaves, long floor) {
        int count = leaves.length;
        long[] weights = new long[2 * count - 1];
        int[] parents = new int[weights.length];
        for (int i = 0; i < count; i++) {
            weights[i] = Math.max(floor, leaves[i] >> 32);
        }
        int leaf = 0;
        int inner = count;
        for (int node = count; node < weights.length; node++) {
            for (int side = 0; side < 2; side++) {
                int child = leaf < count && (inner == node || weights[leaf] <= weights[inner]) ? leaf++ : inner++;
                weights[node] += weights[child];
                parents[child] = node;
            }
        }
        int[] depths = new int[weights.length];
        for (int node = weights.length - 2; node >= 0; node--) {
            depths[node] = depths[parents[node]] + 1;
        }
        return depths;
    }

    /** How many symbols have each length. */
    public static int[] census(int[] lengths) {
        int[] census = new int[LONGEST + 1];
        for (int length : lengths) {
            census[length]++;
        }
        return census;
    }

    /** The word of each symbol. The only symbol of a code takes no bits. */
    public static int[] words(int[] lengths) {
        int[] census = census(lengths);
        int[] words = new int[lengths.length];
        if (census[0] == lengths.length - 1) {
            return words;
        }
        int[] next = new int[census.length];
        for (int length = 2; length < next.length; length++) {
            next[length] = (next[length - 1] + census[length - 1]) << 1;
        }
        for (int symbol = 0; symbol < lengths.length; symbol++) {
            int length = lengths[symbol];
            if (length > 0) {
                words[symbol] = Integer.reverse(next[length]++) >>> (32 - length) << LENGTH_BITS | length;
            }
        }
        return words;
    }
}
