package org.polymagick.internal.codec.webp.lossless;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.polymagick.internal.kernel.entropy.Huffman;

/** The lengths of a prefix code, as a file gives them (section 3.7.2.1): a list of one or two symbols, or coded runs. */
final class CodeLengths {
    private static final int[] ORDER = {17, 18, 0, 1, 2, 3, 4, 5, 16, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
    private static final int LONGEST_OWN = 7;

    /** Repeats the last length that was not 0. The next two symbols give zeros. */
    private static final int REPEAT = 16;

    private static final int[] RUN_BITS = {2, 3, 7};
    private static final int[] LEAST_RUNS = {3, 3, 11};
    private static final int FIRST_REPEATED = 8;

    private CodeLengths() {}

    static int[] read(BitReader in, int symbols) {
        int[] lengths = new int[symbols];
        if (in.flag()) {
            int count = 1 + in.read(1);
            for (int i = 0; i < count; i++) {
                int symbol = in.read(i > 0 || in.flag() ? 8 : 1);
                if (symbol < symbols) {
                    lengths[symbol] = 1;
                }
            }
            return lengths;
        }
        int[] own = new int[ORDER.length];
        for (int i = 0, count = 4 + in.read(4); i < count; i++) {
            own[ORDER[i]] = in.read(3);
        }
        PrefixDecoder code = new PrefixDecoder(own, in);
        int left = in.flag() ? 2 + in.read(2 + 2 * in.read(3)) : symbols;
        int repeated = FIRST_REPEATED;
        for (int at = 0; at < symbols && left > 0; left--) {
            int symbol = code.read(in);
            if (symbol < REPEAT) {
                lengths[at++] = symbol;
                repeated = symbol == 0 ? repeated : symbol;
            } else {
                int end = at + LEAST_RUNS[symbol - REPEAT] + in.read(RUN_BITS[symbol - REPEAT]);
                if (end > symbols) {
                    throw in.damage("a prefix code has too many symbols");
                }
                Arrays.fill(lengths, at, end, symbol == REPEAT ? repeated : 0);
                at = end;
            }
        }
        return lengths;
    }

    static void write(BitWriter out, int[] lengths) {
        int[] used = IntStream.range(0, lengths.length)
                .filter(symbol -> lengths[symbol] > 0)
                .limit(3)
                .toArray();
        boolean listed = used.length < 3 && (used.length == 0 || used[used.length - 1] < 256);
        out.flag(listed);
        if (!listed) {
            writeRuns(out, runsOf(lengths));
            return;
        }
        int first = used.length == 0 ? 0 : used[0];
        out.flag(used.length == 2);
        out.flag(first > 1);
        out.write(first, first > 1 ? 8 : 1);
        if (used.length == 2) {
            out.write(used[1], 8);
        }
    }

    /** Each is a symbol in the low byte, and the value of its plain bits above. */
    private static int[] runsOf(int[] lengths) {
        int[] runs = new int[lengths.length];
        int count = 0;
        int repeated = FIRST_REPEATED;
        int at = 0;
        while (at < lengths.length) {
            int length = lengths[at];
            int run = 1;
            while (at + run < lengths.length && lengths[at + run] == length) {
                run++;
            }
            if (run < LEAST_RUNS[0] || (length != 0 && length != repeated)) {
                runs[count++] = length;
                repeated = length == 0 ? repeated : length;
                at++;
            } else {
                int kind = length != 0 ? 0 : run < LEAST_RUNS[2] ? 1 : 2;
                int extra = Math.min(run - LEAST_RUNS[kind], (1 << RUN_BITS[kind]) - 1);
                runs[count++] = extra << 8 | (REPEAT + kind);
                at += LEAST_RUNS[kind] + extra;
            }
        }
        return Arrays.copyOf(runs, count);
    }

    private static void writeRuns(BitWriter out, int[] runs) {
        int[] counts = new int[ORDER.length];
        for (int run : runs) {
            counts[run & 0xFF]++;
        }
        int[] own = Huffman.lengths(counts, LONGEST_OWN);
        int given = ORDER.length;
        while (given > 4 && own[ORDER[given - 1]] == 0) {
            given--;
        }
        out.write(given - 4, 4);
        for (int i = 0; i < given; i++) {
            out.write(own[ORDER[i]], 3);
        }
        out.flag(false); // The runs cover the whole alphabet.
        int[] words = Huffman.words(own);
        for (int run : runs) {
            int symbol = run & 0xFF;
            out.word(words[symbol]);
            out.write(run >> 8, symbol < REPEAT ? 0 : RUN_BITS[symbol - REPEAT]);
        }
    }
}
