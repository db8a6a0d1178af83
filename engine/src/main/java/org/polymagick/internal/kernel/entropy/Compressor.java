package org.polymagick.internal.kernel.entropy;

import java.util.Arrays;

/** Deflates runs of bytes for one thread. It finds matches through short hash chains, looking one byte ahead. */
public final class Compressor {
    private static final int HASH_BITS = 15;
    private static final int MOST_CANDIDATES = 8;

    /** After a match this long, looking ahead for a better one seldom pays. */
    private static final int GOOD_MATCH = 32;

    /** Of a longer match only the end is hashed, since a flat area would crowd all else out of its chain. */
    private static final int MOST_HASHED = 32;

    /** The search takes one byte longer steps for each 2 to this power bytes without a match. */
    private static final int HASTE = 5;

    private static final int LONGEST_STEP = 8;

    /** The latest place with each hash, and for each place in the window the one before it. */
    private final int[] heads = new int[1 << HASH_BITS];

    private final int[] earlier = new int[Deflate.WINDOW];
    private final BlockWriter blocks = new BlockWriter();
    private byte[] data = {};
    private int end;
    private int shortest;

    /**
     * The blocks for the bytes from {@code from} up to {@code to}, which end on a byte boundary. Matches may reach back
     * before {@code from}. The array must have eight bytes to spare after {@code to}.
     *
     * @param shortestMatch from 3 to 8
     * @param last whether the stream ends here
     */
    public byte[] compress(byte[] bytes, int from, int to, int shortestMatch, boolean last) {
        data = bytes;
        end = to;
        shortest = shortestMatch;
        Arrays.fill(heads, -Deflate.WINDOW);
        remember(Math.max(0, from - Deflate.WINDOW), from);
        blocks.start(bytes, from);
        int at = from;
        while (at < to) {
            at = fillBlock(at);
            blocks.write(at);
        }
        return blocks.finish(last);
    }

    /** Returns where the block ends. */
    private int fillBlock(int from) {
        int at = from;
        int unmatched = from;
        int room = BlockWriter.MOST_SYMBOLS;
        while (at < end && at - unmatched < room) {
            int match = search(at, shortest - 1);
            if (match == 0) {
                at += Math.min(LONGEST_STEP, 1 + ((at - unmatched) >> HASTE));
                continue;
            }
            int hashed = at + 1;
            while (length(match) < GOOD_MATCH) {
                int next = search(hashed++, length(match));
                if (next == 0) {
                    break;
                }
                match = next;
                at++;
            }
            blocks.match(at, length(match), distance(match));
            room -= at - unmatched + 1;
            at += length(match);
            unmatched = at;
            remember(Math.max(hashed, at - MOST_HASHED), at);
        }
        return Math.min(at, end);
    }

    private static int length(int match) {
        return match >>> 16;
    }

    private static int distance(int match) {
        return match & 0xFFFF;
    }

    private void remember(int from, int to) {
        for (int at = from; at < to; at++) {
            link(at);
        }
    }

    /** As many bytes as the shortest match has. */
    private long key(int at) {
        return Deflate.getLong(data, at) << (Long.SIZE - 8 * shortest);
    }

    /** Puts a place at the head of its chain, and returns the place that was there. */
    private int link(int at) {
        int hash = (int) ((key(at) * 0x9E37_79B9_7F4A_7C15L) >>> (Long.SIZE - HASH_BITS));
        int previous = heads[hash];
        heads[hash] = at;
        earlier[at & (Deflate.WINDOW - 1)] = previous;
        return previous;
    }

    /** The longest match there that is longer than {@code toBeat}, or 0. */
    private int search(int at, int toBeat) {
        int place = link(at);
        // In a photo most places start no match. One test that nearly always fails is far quicker than a walk that may.
        return key(Math.max(0, place)) == key(at) ? walk(place, at, toBeat) : 0;
    }

    private int walk(int first, int at, int toBeat) {
        int most = Math.min(Deflate.LONGEST_MATCH, end - at);
        int best = toBeat;
        int match = 0;
        int place = first;
        for (int left = MOST_CANDIDATES; left > 0 && best < most && at - place < Deflate.WINDOW; left--) {
            if (data[place + best] == data[at + best]) {
                int length = common(place, at, most);
                if (length > best) {
                    best = length;
                    match = length << 16 | (at - place);
                }
            }
            place = earlier[place & (Deflate.WINDOW - 1)];
        }
        return match;
    }

    private int common(int first, int second, int most) {
        int length = 0;
        do {
            long difference = Deflate.getLong(data, first + length) ^ Deflate.getLong(data, second + length);
            if (difference != 0) {
                return Math.min(most, length + Long.numberOfTrailingZeros(difference) / 8);
            }
            length += Long.BYTES;
        } while (length < most);
        return most;
    }
}
