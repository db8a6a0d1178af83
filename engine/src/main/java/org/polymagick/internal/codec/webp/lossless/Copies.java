package org.polymagick.internal.codec.webp.lossless;

import java.util.Arrays;

/**
 * How the length and distance of a copy are coded (section 3.6.2.2): each number as a prefix and plain bits, and the
 * 120 nearest places in the picture as the smallest distances.
 */
final class Copies {
    static final int LONGEST = 4096;

    /** No copy reaches further back. */
    static final int WINDOW = 1 << 20;

    private static final int NEAR = 120;

    /** The near places lie up to 7 rows above, and from 8 columns left to 7 right. */
    private static final int ROWS = 8;

    private static final int COLUMNS = 16;
    private static final int MOST_RIGHT = 7;

    /** Each near place as its row times {@link #COLUMNS} plus its column, counted from the bottom right. */
    private static final int[] PLACES = new int[NEAR];

    private static final int[] CODES = new int[ROWS * COLUMNS];

    static {
        // The RFC's table is in order of distance, then of the sideways part of it, with left before right.
        int[] keys = new int[NEAR];
        for (int i = 0; i < NEAR; i++) {
            int place = MOST_RIGHT + 1 + i;
            int left = place % COLUMNS - MOST_RIGHT;
            int up = place / COLUMNS;
            keys[i] = (left * left + up * up) << 16 | Math.abs(left) << 9 | (left < 0 ? 1 << 8 : 0) | place;
        }
        Arrays.sort(keys);
        for (int i = 0; i < NEAR; i++) {
            PLACES[i] = keys[i] & 0xFF;
            CODES[PLACES[i]] = i + 1;
        }
    }

    private Copies() {}

    static int distanceOf(int code, int width) {
        if (code > NEAR) {
            return code - NEAR;
        }
        int place = PLACES[code - 1];
        return Math.max(1, place / COLUMNS * width + place % COLUMNS - MOST_RIGHT);
    }

    static int codeOf(int distance, int width) {
        if (distance > ROWS * width + COLUMNS) {
            return distance + NEAR;
        }
        int up = distance / width;
        int left = distance - up * width;
        return Math.min(nearCode(left, up, distance), nearCode(left - width, up + 1, distance));
    }

    private static int nearCode(int left, int up, int distance) {
        int column = left + MOST_RIGHT;
        return up < ROWS && column >= 0 && column < COLUMNS ? CODES[up * COLUMNS + column] : distance + NEAR;
    }

    static int prefixOf(int number) {
        int value = number - 1;
        int top = 31 - Integer.numberOfLeadingZeros(value);
        return value < 4 ? value : 2 * top + ((value >> (top - 1)) & 1);
    }

    static int extraBits(int prefix) {
        return Math.max(0, (prefix - 2) >> 1);
    }

    /** The least number with that prefix. */
    static int least(int prefix) {
        return 1 + (prefix < 4 ? prefix : (2 + (prefix & 1)) << extraBits(prefix));
    }
}
