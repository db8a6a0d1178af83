package org.polymagick.internal.codec.webp.lossy;

/**
 * The levels of a block as arithmetic-coded decisions (section 13). A <em>slot</em> is a combination of the kind of
 * block, the band of a place and the size of the level before it; each has {@link #NODES} probabilities.
 */
final class Tokens {
    static final int LUMA_AFTER_Y2 = 0;
    static final int Y2 = 1;
    static final int CHROMA = 2;
    static final int LUMA = 3;

    static final int SLOTS = 4 * 8 * 3;
    static final int NODES = 11;

    /** The least level of the last category. */
    static final int LARGE = 67;

    static final int MOST_LEVEL = 2047;

    /** Where each place of the coded order lies in a block. */
    static final int[] ZIGZAG = {0, 1, 4, 8, 5, 2, 3, 6, 9, 12, 13, 10, 7, 11, 14, 15};

    /** The 17th is never used to code, but spares a test in each loop. */
    private static final int[] BANDS = {0, 1, 2, 3, 6, 4, 5, 6, 6, 6, 6, 6, 6, 6, 6, 7, 0};

    private static final int[] CATEGORY_STARTS = {5, 7, 11, 19, 35, LARGE};
    private static final int[][] CATEGORY_BITS = {
        {159},
        {165, 145},
        {173, 148, 140},
        {176, 155, 140, 135},
        {180, 157, 141, 134, 130},
        {254, 254, 243, 230, 196, 177, 153, 140, 133, 130, 129}
    };

    /** Takes decisions, to write, count or price them. */
    interface Sink {
        /** A decision with the probability at that index of a table like {@link Tables#TOKENS}. */
        void adaptive(boolean one, int index);

        void fixed(boolean one, int probability);
    }

    private Tokens() {}

    static int firstPlace(int kind) {
        return kind == LUMA_AFTER_Y2 ? 1 : 0;
    }

    /** {@code before} is the magnitude of the level before that place, or at the first the context of the neighbours. */
    static int slot(int kind, int place, int before) {
        return (kind * 8 + BANDS[place]) * 3 + Math.min(before, 2);
    }

    /** Reads a block's levels, and returns the place after the last, or 0 if there is none. */
    static int read(BoolDecoder in, int[] probabilities, int kind, int context, int[] levels) {
        int place = firstPlace(kind);
        int at = slot(kind, place, context) * NODES;
        int end = 0;
        while (place < 16 && in.read(probabilities[at])) {
            while (!in.read(probabilities[at + 1])) {
                levels[place++] = 0;
                if (place == 16) {
                    return place;
                }
                at = slot(kind, place, 0) * NODES;
            }
            int magnitude = in.read(probabilities[at + 2]) ? readAboveOne(in, probabilities, at) : 1;
            levels[place++] = in.flag() ? -magnitude : magnitude;
            end = place;
            at = slot(kind, place, magnitude) * NODES;
        }
        return end;
    }

    private static int readAboveOne(BoolDecoder in, int[] probabilities, int at) {
        if (!in.read(probabilities[at + 3])) {
            return in.read(probabilities[at + 4]) ? 3 + in.bit(probabilities[at + 5]) : 2;
        }
        int category;
        if (in.read(probabilities[at + 6])) {
            int high = in.bit(probabilities[at + 8]);
            category = 2 + 2 * high + in.bit(probabilities[at + 9 + high]);
        } else {
            category = in.bit(probabilities[at + 7]);
        }
        int extra = 0;
        for (int probability : CATEGORY_BITS[category]) {
            extra = 2 * extra + in.bit(probability);
        }
        return CATEGORY_STARTS[category] + extra;
    }

    /** Writes a block whose level for a place lies at {@code origin + place}. */
    static void write(Sink out, int kind, int context, short[] levels, int origin, int end) {
        int place = firstPlace(kind);
        int slot = slot(kind, place, context);
        boolean mayEnd = true;
        while (place < end) {
            if (mayEnd) {
                out.adaptive(true, slot * NODES);
            }
            int level = levels[origin + place++];
            writeLevel(out, slot, level);
            mayEnd = level != 0;
            slot = slot(kind, place, Math.abs(level));
        }
        if (place < 16) {
            out.adaptive(false, slot * NODES);
        }
    }

    static void writeLevel(Sink out, int slot, int level) {
        int at = slot * NODES;
        int magnitude = Math.abs(level);
        out.adaptive(magnitude > 0, at + 1);
        if (magnitude > 0) {
            out.adaptive(magnitude > 1, at + 2);
            if (magnitude > 1) {
                writeAboveOne(out, at, magnitude);
            }
            out.fixed(level < 0, 128);
        }
    }

    private static void writeAboveOne(Sink out, int at, int magnitude) {
        out.adaptive(magnitude > 4, at + 3);
        if (magnitude <= 4) {
            out.adaptive(magnitude > 2, at + 4);
            if (magnitude > 2) {
                out.adaptive(magnitude > 3, at + 5);
            }
            return;
        }
        int category = CATEGORY_STARTS.length - 1;
        while (magnitude < CATEGORY_STARTS[category]) {
            category--;
        }
        out.adaptive(category >= 2, at + 6);
        if (category >= 2) {
            out.adaptive(category >= 4, at + 8);
        }
        out.adaptive(category % 2 == 1, at + (category < 2 ? 7 : category < 4 ? 9 : 10));
        int[] bits = CATEGORY_BITS[category];
        int extra = magnitude - CATEGORY_STARTS[category];
        for (int i = 0; i < bits.length; i++) {
            out.fixed(((extra >> (bits.length - 1 - i)) & 1) != 0, bits[i]);
        }
    }
}
