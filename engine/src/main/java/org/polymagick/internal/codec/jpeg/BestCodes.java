package org.polymagick.internal.codec.jpeg;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** Makes the shortest Huffman codes that a file may have for symbols whose counts are known. */
final class BestCodes {
    private BestCodes() {}

    /** K.2, for symbols from the most to the least frequent. A symbol that never occurs takes the code of all ones. */
    static HuffmanTable of(int[] used, long[] frequency) {
        long[] weights = new long[used.length + 1];
        byte[] symbols = new byte[used.length];
        for (int i = 0; i < used.length; i++) {
            weights[i] = frequency[used[i]];
            symbols[i] = (byte) used[i];
        }
        int[] ofLength = countLengths(weights);
        shorten(ofLength);
        int longest = HuffmanTable.LONGEST;
        while (ofLength[longest] == 0) {
            longest--;
        }
        ofLength[longest]--;
        byte[] lengths = new byte[HuffmanTable.LONGEST];
        for (int i = 0; i < lengths.length; i++) {
            lengths[i] = (byte) ofLength[i + 1];
        }
        return new HuffmanTable(lengths, symbols);
    }

    /** How many leaves lie at each depth of Huffman's tree. */
    private static int[] countLengths(long[] leaves) {
        int nodes = 2 * leaves.length - 1;
        long[] weights = Arrays.copyOf(leaves, nodes);
        int[] parents = new int[nodes];
        PriorityQueue<Integer> roots = new PriorityQueue<>(
                Comparator.<Integer>comparingLong(node -> weights[node]).thenComparingInt(node -> node));
        IntStream.range(0, leaves.length).forEach(roots::add);
        for (int node = leaves.length; node < nodes; node++) {
            for (int i = 0; i < 2; i++) {
                int child = roots.remove();
                parents[child] = node;
                weights[node] += weights[child];
            }
            roots.add(node);
        }
        int[] depths = new int[nodes];
        int[] ofLength = new int[HuffmanTable.SYMBOLS + 1];
        for (int node = nodes - 2; node >= 0; node--) {
            depths[node] = depths[parents[node]] + 1;
            if (node < leaves.length) {
                ofLength[depths[node]]++;
            }
        }
        return ofLength;
    }

    /** Figure K.3: of two codes that are too long, one takes their prefix and the other shares a shorter code. */
    private static void shorten(int[] ofLength) {
        for (int length = ofLength.length - 1; length > HuffmanTable.LONGEST; length--) {
            while (ofLength[length] > 0) {
                int shorter = length - 2;
                while (ofLength[shorter] == 0) {
                    shorter--;
                }
                ofLength[length] -= 2;
                ofLength[length - 1]++;
                ofLength[shorter + 1] += 2;
                ofLength[shorter]--;
            }
        }
    }
}
