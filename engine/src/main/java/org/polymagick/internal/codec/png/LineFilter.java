package org.polymagick.internal.codec.png;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Filters the scanlines of one thread, eight bytes at a time. A line's result depends only on it and on the line above,
 * so two threads that both filter a line agree.
 */
final class LineFilter {
    /** The zeros on either side of a line: left of it they are what the filters expect, and no loop needs a tail. */
    static final int MARGIN = Long.BYTES;

    private static final List<FilterType> CHOICES = List.of(FilterType.values());
    private static final int SEEN_BITS = 10;

    /** Filters are judged on every third word, which nearly always picks the same one as judging all. */
    private static final int SAMPLE = 3;

    /** Found by trial on photos, gradients and screenshots. */
    private static final double MOST_NOVEL = 0.6;

    private final int count;
    private final int step;
    private final @Nullable FilterType fixed;
    private final int[] seen = new int[1 << SEEN_BITS];
    private byte[] line;
    private byte[] above;

    LineFilter(int lineBytes, int pixelBytes, @Nullable FilterType fixed) {
        this.count = lineBytes;
        this.step = pixelBytes;
        this.fixed = fixed;
        this.line = new byte[lineBytes + 2 * MARGIN];
        this.above = line.clone();
    }

    /** Moves down a line, and returns the array to be filled with it from {@link #MARGIN} on. */
    byte[] nextLine() {
        byte[] spent = above;
        above = line;
        line = spent;
        return line;
    }

    /** Writes the filter's code and the filtered line at {@code at}. Up to {@link #MARGIN} bytes after it are spoilt. */
    void filter(byte[] out, int at) {
        FilterType type = fixed != null ? fixed : repeatsColors() ? FilterType.NONE : leastResidue();
        out[at] = type.code;
        for (int i = 0; i < count; i += Long.BYTES) {
            ByteLanes.setLong(out, at + 1 + i, residue(type, MARGIN + i));
        }
    }

    /**
     * Whether most changes of colour go back to one that the line has had, as in text and drawings. Deflate then finds
     * more in the colours than in their differences.
     */
    private boolean repeatsColors() {
        if (step != 3 && step != 4) {
            return false;
        }
        Arrays.fill(seen, 0);
        int mask = step == 3 ? 0xFF_FFFF : -1;
        int changes = 0;
        int novel = 0;
        int previous = 0;
        for (int i = MARGIN; i < MARGIN + count; i += step) {
            int color = ByteLanes.getInt(line, i) & mask;
            int slot = (color * 0x9E37_79B9) >>> (Integer.SIZE - SEEN_BITS);
            changes += color == previous ? 0 : 1;
            novel += color == seen[slot] ? 0 : 1;
            seen[slot] = color;
            previous = color;
        }
        return novel < MOST_NOVEL * changes;
    }

    /** The heuristic of section 12.8: the least sum of the residues' magnitudes. */
    private FilterType leastResidue() {
        FilterType best = FilterType.NONE;
        long least = Long.MAX_VALUE;
        for (FilterType type : CHOICES) {
            long sum = 0;
            for (int i = MARGIN; i < MARGIN + count && sum < least; i += SAMPLE * Long.BYTES) {
                sum += ByteLanes.sumOfMagnitudes(residue(type, i));
            }
            if (sum < least) {
                least = sum;
                best = type;
            }
        }
        return best;
    }

    private long residue(FilterType type, int at) {
        long left = ByteLanes.getLong(line, at - step);
        long up = ByteLanes.getLong(above, at);
        long predicted =
                switch (type) {
                    case NONE -> 0;
                    case SUB -> left;
                    case UP -> up;
                    case AVERAGE -> ByteLanes.mean(left, up);
                    case PAETH -> ByteLanes.paethOfBytes(left, up, ByteLanes.getLong(above, at - step));
                };
        return ByteLanes.subtract(ByteLanes.getLong(line, at), predicted);
    }
}
