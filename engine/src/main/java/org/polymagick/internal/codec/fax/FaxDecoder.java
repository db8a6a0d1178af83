package org.polymagick.internal.codec.fax;

import java.nio.ByteBuffer;

/** Decodes fax rows. As a fax machine does, it keeps what it has of a bad row and goes on at the next line's code. */
public final class FaxDecoder {
    private static final int INVALID = -1;

    private final ByteBuffer data;
    private final FaxScheme scheme;
    private final int width;
    private Changes above;
    private Changes current;
    private long position;
    private boolean hasLineCodes;
    private boolean damaged;

    /** Decodes all the data, from index 0 and each byte's highest bit. */
    public FaxDecoder(ByteBuffer data, FaxScheme scheme, int width) {
        this.data = data;
        this.scheme = scheme;
        this.width = width;
        this.above = new Changes(width);
        this.current = new Changes(width);
    }

    /** Whether a row so far had a code that does not exist or does not fit. */
    public boolean isDamaged() {
        return damaged;
    }

    /** Fills the next row with a bit for each pixel, 1 for black, and says whether there was one. */
    public boolean read(byte[] row) {
        boolean lines = scheme == FaxScheme.GROUP3 || scheme == FaxScheme.GROUP3_2D;
        if (lines) {
            skipLineCode();
        } else if (scheme == FaxScheme.BYTE_ALIGNED) {
            position = (position + 7) & ~7L;
        }
        if (isAtEnd() || (damaged && !lines)) {
            return false;
        }
        current.clear();
        boolean relative = scheme == FaxScheme.GROUP4 || (scheme == FaxScheme.GROUP3_2D && bit() == 0);
        damaged |= !(relative ? readModes() : readRuns());
        current.close();
        current.paint(row);
        Changes spare = above;
        above = current;
        current = spare;
        return true;
    }

    /** Passes eleven or more zeros and a one. Some writers put none at all, or none before the first row. */
    private void skipLineCode() {
        int zeros = Code.END_OF_LINE_BITS - 1;
        while (hasLineCodes && peek(zeros) != 0) {
            position++;
        }
        if (peek(zeros) == 0) {
            hasLineCodes = true;
            while (!isAtEnd() && peek(1) == 0) {
                position++;
            }
            position++;
        }
    }

    private boolean readRuns() {
        for (int a0 = 0; a0 < width; ) {
            a0 = readRun(a0);
            if (a0 == INVALID) {
                return false;
            }
        }
        return true;
    }

    private boolean readModes() {
        for (int a0 = -1; a0 < width; ) {
            int mode = symbol(Code.MODES);
            int b1 = above.after(a0, current.count());
            int start = Math.max(a0, 0);
            if (mode == INVALID) {
                return abandon(start);
            } else if (mode == Code.PASS) {
                a0 = above.column(b1 + 1);
            } else if (mode == Code.HORIZONTAL) {
                int a1 = readRun(start);
                a0 = a1 == INVALID ? INVALID : readRun(a1);
                if (a0 == INVALID) {
                    return false;
                }
            } else {
                a0 = above.column(b1) + mode - Code.FARTHEST_VERTICAL;
                if (a0 < start) {
                    return abandon(start);
                }
                current.add(a0);
            }
        }
        return true;
    }

    /** Reads the run that starts in that column, and returns where it ends. */
    private int readRun(int start) {
        Code code = Code.ofRun(current.count());
        int end = start;
        int symbol;
        do {
            symbol = symbol(code);
            if (symbol == INVALID) {
                abandon(start);
                return INVALID;
            }
            end = Math.min(width, end + (symbol < Code.MAKE_UP ? symbol : (symbol - Code.MAKE_UP + 1) * Code.MAKE_UP));
        } while (symbol >= Code.MAKE_UP);
        current.add(end);
        return end;
    }

    /** Leaves the rest of a bad row white. */
    private boolean abandon(int column) {
        if (current.count() % 2 == 1) {
            current.add(column);
        }
        return false;
    }

    private int symbol(Code code) {
        int found = code.find(peek(Code.LONGEST_BITS));
        position += found & 15;
        return found == 0 ? INVALID : found >> 4;
    }

    private int bit() {
        int bit = peek(1);
        position++;
        return bit;
    }

    /** The next bits, which are zeros past the end. */
    private int peek(int count) {
        long first = position >> 3;
        int window = 0;
        for (long at = first; at < first + 3; at++) {
            window = window << 8 | (at < data.limit() ? data.get((int) at) & 0xFF : 0);
        }
        return window << (8 + (position & 7)) >>> (Integer.SIZE - count);
    }

    private boolean isAtEnd() {
        return position >> 3 >= data.limit();
    }
}
