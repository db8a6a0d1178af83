package org.polymagick.internal.codec.fax;

import java.util.Arrays;

/** A row as the columns at which its colour changes: the first is to black. */
final class Changes {
    /** The row's end is repeated, so that b1 and b2 always exist. */
    private static final int ENDS = 3;

    private final int width;
    private final int[] columns;
    private int count;

    /** Where the last search ended. The next one is never far from it. */
    private int near;

    /** A white row. */
    Changes(int width) {
        this.width = width;
        this.columns = new int[width + 1 + ENDS];
        close();
    }

    void clear() {
        count = 0;
    }

    int count() {
        return count;
    }

    int column(int index) {
        return columns[index];
    }

    /** Adds a change, which lies left of none so far. Two in one column cancel. */
    void add(int column) {
        int inside = Math.min(column, width);
        if (count > 0 && columns[count - 1] == inside) {
            count--;
        } else {
            columns[count++] = inside;
        }
    }

    /** Ends the row, so that it can be searched. */
    void close() {
        Arrays.fill(columns, count, count + ENDS, width);
        near = 0;
    }

    /** The index of T.4's b1: the first change right of {@code a0} away from the colour after that many changes. */
    int after(int a0, int changes) {
        while (near > 0 && columns[near - 1] > a0) {
            near--;
        }
        while (columns[near] <= a0) {
            near++;
        }
        return near + ((near ^ changes) & 1);
    }

    /** Becomes the row of those bits, in which 1 is black. */
    void set(byte[] bits, int from) {
        clear();
        int color = 0;
        for (int x = 0; x < width; x += Byte.SIZE) {
            int eight = bits[from + x / Byte.SIZE] & 0xFF;
            int flips = eight ^ (eight >> 1 | color << 7);
            while (flips != 0) {
                int column = x + Integer.numberOfLeadingZeros(flips << 24);
                if (column < width) {
                    columns[count++] = column;
                }
                flips ^= Integer.highestOneBit(flips);
            }
            color = eight & 1;
        }
        close();
    }

    /** Writes the closed row as bits. */
    void paint(byte[] bits) {
        Arrays.fill(bits, (byte) 0);
        for (int i = 0; i < count && columns[i] < width; i += 2) {
            int first = columns[i];
            int last = columns[i + 1] - 1;
            int head = 0xFF >> (first & 7);
            int tail = 0xFF80 >> (last & 7);
            if (first >> 3 == last >> 3) {
                bits[first >> 3] |= (byte) (head & tail);
            } else {
                bits[first >> 3] |= (byte) head;
                Arrays.fill(bits, (first >> 3) + 1, last >> 3, (byte) 0xFF);
                bits[last >> 3] = (byte) tail;
            }
        }
    }
}
