package org.polymagick.internal.kernel.statistic;

/**
 * Counts the levels in a window that slides along an array, after Huang. A cursor stays near the median and knows how
 * many samples lie below it, so each step costs the samples that come and go, and a short walk.
 */
final class SlidingHistogram {
    /** Up to this many levels, walking over the empty ones is cheaper than keeping track of them. */
    private static final int FEW_LEVELS = 256;

    private final int[] counts;
    private final boolean sparse;

    /** A bit for each level that is in use; a walk clears those of the levels that no longer are. */
    private final long[] used;

    private int[] levels = {};
    private int start;
    private int end;
    private int cursor;
    private int below;
    private int mode;
    private int modeCount;

    SlidingHistogram(int levelCount) {
        this.counts = new int[levelCount];
        this.sparse = levelCount > FEW_LEVELS;
        this.used = new long[levelCount / Long.SIZE + 1];
    }

    /** Fills the empty window with the first {@code size} of these levels. */
    void begin(int[] newLevels, int size) {
        levels = newLevels;
        start = 0;
        end = 0;
        modeCount = Integer.MAX_VALUE;
        grow(size);
    }

    void slide(int step) {
        shrink(step);
        grow(step);
    }

    /** Empties the window. This must come before the array changes. */
    void clear() {
        shrink(end - start);
    }

    private void grow(int count) {
        int lower = 0;
        for (int i = end; i < end + count; i++) {
            int level = levels[i];
            counts[level]++;
            lower += (level - cursor) >>> 31;
            if (sparse) {
                used[level >> 6] |= 1L << level;
            }
        }
        below += lower;
        end += count;
    }

    private void shrink(int count) {
        int lower = 0;
        for (int i = start; i < start + count; i++) {
            int level = levels[i];
            counts[level]--;
            lower += (level - cursor) >>> 31;
        }
        below -= lower;
        start += count;
    }

    int median() {
        int rank = (end - start) / 2;
        while (below > rank) {
            cursor = previous(cursor);
            below -= counts[cursor];
        }
        while (below + counts[cursor] <= rank) {
            below += counts[cursor];
            cursor = next(cursor);
        }
        return cursor;
    }

    int nonpeak() {
        int median = median();
        boolean least = below == 0;
        boolean greatest = below + counts[median] == end - start;
        return least == greatest ? median : least ? next(median) : previous(median);
    }

    /** The least of the commonest levels. It must be asked after each slide, whose {@code step} it takes. */
    int mode(int step) {
        // A mode that has lost nothing can only be overtaken by a level that has just come in.
        int from = counts[mode] >= modeCount ? end - step : start;
        long best = standing(mode);
        if (end - from > counts.length) {
            for (int level = 0; level < counts.length; level++) {
                best = Math.max(best, standing(level));
            }
        } else {
            for (int i = from; i < end; i++) {
                best = Math.max(best, standing(levels[i]));
            }
        }
        mode = Integer.MAX_VALUE - (int) best;
        modeCount = counts[mode];
        return mode;
    }

    /** Orders levels by their count, and then the lower first. */
    private long standing(int level) {
        return (long) counts[level] << Integer.SIZE | (Integer.MAX_VALUE - level);
    }

    /** The nearest level in use above that one. There must be one. */
    private int next(int from) {
        int level = from;
        do {
            level++;
            if (sparse) {
                int word = level >> 6;
                long bits = used[word] & (-1L << level);
                while (bits == 0) {
                    bits = used[++word];
                }
                level = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
            }
        } while (isEmpty(level));
        return level;
    }

    /** The nearest level in use below that one. There must be one. */
    private int previous(int from) {
        int level = from;
        do {
            level--;
            if (sparse) {
                int word = level >> 6;
                long bits = used[word] & (-1L >>> ~level);
                while (bits == 0) {
                    bits = used[--word];
                }
                level = word * Long.SIZE + Long.SIZE - 1 - Long.numberOfLeadingZeros(bits);
            }
        } while (isEmpty(level));
        return level;
    }

    private boolean isEmpty(int level) {
        if (counts[level] != 0) {
            return false;
        }
        if (sparse) {
            used[level >> 6] &= ~(1L << level);
        }
        return true;
    }
}
