package org.polymagick.internal.kernel.entropy;

import java.util.Arrays;

/** Collects the matches of a block, and writes it with Huffman codes of its own (section 3.2.7). */
final class BlockWriter {
    /** About how many literals and matches make a block. Its codes then cost little and still follow the data. */
    static final int MOST_SYMBOLS = 1 << 15;

    private static final int LONGEST_OWN_CODE = 7;
    private static final int HEADER_BYTES = 1 << 10;

    private byte[] data = {};
    private int blockStart;

    /** For each match its place, length and distance. */
    private int[] matches = new int[3 << 8];

    private int size;

    private byte[] out = new byte[HEADER_BYTES];
    private int written;
    private long pending;
    private int pendingBits;

    void start(byte[] bytes, int from) {
        data = bytes;
        blockStart = from;
        written = 0;
    }

    void match(int at, int length, int distance) {
        if (size == matches.length) {
            matches = Arrays.copyOf(matches, 2 * size);
        }
        matches[size++] = at;
        matches[size++] = length;
        matches[size++] = distance;
    }

    /** Writes the block that ends there. All that no match covers is literal. */
    void write(int end) {
        int[] literalCounts = new int[Deflate.FIRST_LENGTH + Deflate.LENGTH_CODES];
        int[] distanceCounts = new int[Deflate.DISTANCE_CODES];
        int at = blockStart;
        for (int i = 0; i < size; i += 3) {
            count(at, matches[i], literalCounts);
            literalCounts[Deflate.FIRST_LENGTH + Deflate.lengthCode(matches[i + 1])]++;
            distanceCounts[Deflate.distanceCode(matches[i + 2])]++;
            at = matches[i] + matches[i + 1];
        }
        count(at, end, literalCounts);
        literalCounts[Deflate.END_OF_BLOCK]++;
        int room = written + 2 * HEADER_BYTES + 2 * (MOST_SYMBOLS + Deflate.LONGEST_MATCH) + 2 * size;
        out = out.length < room ? Arrays.copyOf(out, room + written) : out;
        int[] literalLengths = lengths(literalCounts, Huffman.LONGEST);
        int[] distanceLengths = lengths(distanceCounts, Huffman.LONGEST);
        writeHeader(literalLengths, distanceLengths);
        writeSymbols(end, Huffman.words(literalLengths), Huffman.words(distanceLengths));
        blockStart = end;
        size = 0;
    }

    /** Ends on a byte boundary with an empty stored block, and gives all that was written. */
    byte[] finish(boolean last) {
        put(last ? 1 : 0, 3);
        put(0, -pendingBits & 7);
        put(0xFFFF_0000L, Integer.SIZE);
        return Arrays.copyOf(out, written);
    }

    private void count(int from, int to, int[] counts) {
        for (int at = from; at < to; at++) {
            counts[data[at] & 0xFF]++;
        }
    }

    /** Readers refuse a code that is not complete, so it gets at least two symbols. */
    private static int[] lengths(int[] counts, int longest) {
        counts[0] = Math.max(1, counts[0]);
        counts[1] = Math.max(1, counts[1]);
        return Huffman.lengths(counts, longest);
    }

    private void writeHeader(int[] literalLengths, int[] distanceLengths) {
        int[] all = Arrays.copyOf(literalLengths, literalLengths.length + distanceLengths.length);
        System.arraycopy(distanceLengths, 0, all, literalLengths.length, distanceLengths.length);
        int[] runs = runsOf(all);
        int[] counts = new int[Deflate.LENGTH_ORDER.length];
        for (int run : runs) {
            counts[run & 0xFF]++;
        }
        int[] own = lengths(counts, LONGEST_OWN_CODE);
        put(0b100, 3); // Not the last block, and with codes of its own.
        put(literalLengths.length - Deflate.FIRST_LENGTH, 5);
        put(distanceLengths.length - 1, 5);
        put(own.length - 4, 4);
        for (int symbol : Deflate.LENGTH_ORDER) {
            put(own[symbol], 3);
        }
        int[] words = Huffman.words(own);
        for (int run : runs) {
            int symbol = run & 0xFF;
            put(words[symbol], run >> 8, symbol < Deflate.REPEAT ? 0 : Deflate.RUN_BITS[symbol - Deflate.REPEAT]);
        }
    }

    /** Each is a symbol in the low byte, and the value of its extra bits above. */
    private static int[] runsOf(int[] lengths) {
        int[] runs = new int[lengths.length];
        int count = 0;
        int at = 0;
        while (at < lengths.length) {
            int length = lengths[at];
            int run = 1;
            while (at + run < lengths.length && lengths[at + run] == length) {
                run++;
            }
            if (run < Deflate.LEAST_RUNS[0] || (length != 0 && (at == 0 || lengths[at - 1] != length))) {
                runs[count++] = length;
                at++;
            } else {
                int kind = length != 0 ? 0 : run < Deflate.LEAST_RUNS[2] ? 1 : 2;
                int extra = Math.min(run - Deflate.LEAST_RUNS[kind], (1 << Deflate.RUN_BITS[kind]) - 1);
                runs[count++] = extra << 8 | (Deflate.REPEAT + kind);
                at += Deflate.LEAST_RUNS[kind] + extra;
            }
        }
        return Arrays.copyOf(runs, count);
    }

    private void writeSymbols(int end, int[] literals, int[] distances) {
        int at = blockStart;
        for (int i = 0; i < size; i += 3) {
            writeLiterals(at, matches[i], literals);
            int length = matches[i + 1];
            int code = Deflate.lengthCode(length);
            put(literals[Deflate.FIRST_LENGTH + code], length - Deflate.leastLength(code), Deflate.lengthBits(code));
            int distance = matches[i + 2];
            code = Deflate.distanceCode(distance);
            put(distances[code], distance - Deflate.leastDistance(code), Deflate.distanceBits(code));
            at = matches[i] + length;
        }
        writeLiterals(at, end, literals);
        put(literals[Deflate.END_OF_BLOCK], 0, 0);
    }

    /** Three words are joined for each store. */
    private void writeLiterals(int from, int to, int[] words) {
        int at = from;
        for (; at + 2 < to; at += 3) {
            int first = words[data[at] & 0xFF];
            int second = words[data[at + 1] & 0xFF];
            int third = words[data[at + 2] & 0xFF];
            int bits = second & Huffman.LENGTH_MASK;
            put(
                    first,
                    second >>> Huffman.LENGTH_BITS | third >>> Huffman.LENGTH_BITS << bits,
                    bits + (third & Huffman.LENGTH_MASK));
        }
        for (; at < to; at++) {
            put(words[data[at] & 0xFF], 0, 0);
        }
    }

    /** A symbol's word, and up to 30 bits after it. */
    private void put(int word, int extra, int extraBits) {
        int bits = word & Huffman.LENGTH_MASK;
        put(word >>> Huffman.LENGTH_BITS | (long) extra << bits, bits + extraBits);
    }

    private void put(long value, int bits) {
        pending |= value << pendingBits;
        pendingBits += bits;
        Deflate.setLong(out, written, pending);
        written += pendingBits >>> 3;
        pending >>>= pendingBits & -8;
        pendingBits &= 7;
    }
}
