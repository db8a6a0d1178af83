package org.polymagick.internal.codec.webp.lossy;

/**
 * The ten predictions of a 4x4 luma block (section 12.3). Its edge is 13 samples: up the left side, the corner, and
 * along the top and 4 further. All modes but true motion only arrange averages of these, so they are tables.
 */
final class BlockPredictor {
    private static final int EDGE = 13;
    private static final int CORNER = 4;

    /** The averages: first the edge smoothed by 1-2-1, then from here the means of two neighbours. */
    private static final int PAIR = EDGE;

    private static final int LOWEST = PAIR + 12;
    private static final int MEAN = LOWEST + 1;

    /** For each mode, the average that each sample takes. */
    private static final int[] PATTERNS = new int[Mode.BLOCK_MODES * 16];

    static {
        for (int i = 0; i < 16; i++) {
            int x = i % 4;
            int y = i / 4;
            PATTERNS[16 * Mode.DC + i] = MEAN;
            PATTERNS[16 * Mode.VERTICAL + i] = CORNER + 1 + x;
            PATTERNS[16 * Mode.HORIZONTAL + i] = CORNER - 1 - y;
            PATTERNS[16 * Mode.LEFT_DOWN + i] = CORNER + 2 + x + y;
            PATTERNS[16 * Mode.RIGHT_DOWN + i] = CORNER + x - y;
        }
        pattern(Mode.VERTICAL_RIGHT, new int[][] {
            {PAIR + 4, PAIR + 5, PAIR + 6, PAIR + 7}, {4, 5, 6, 7}, {3, PAIR + 4, PAIR + 5, PAIR + 6}, {2, 4, 5, 6}
        });
        pattern(Mode.VERTICAL_LEFT, new int[][] {
            {PAIR + 5, PAIR + 6, PAIR + 7, PAIR + 8}, {6, 7, 8, 9}, {PAIR + 6, PAIR + 7, PAIR + 8, 10}, {7, 8, 9, 11}
        });
        pattern(Mode.HORIZONTAL_DOWN, new int[][] {
            {PAIR + 3, 4, 5, 6}, {PAIR + 2, 3, PAIR + 3, 4}, {PAIR + 1, 2, PAIR + 2, 3}, {PAIR, 1, PAIR + 1, 2}
        });
        pattern(Mode.HORIZONTAL_UP, new int[][] {
            {PAIR + 2, 2, PAIR + 1, 1},
            {PAIR + 1, 1, PAIR, 0},
            {PAIR, 0, LOWEST, LOWEST},
            {LOWEST, LOWEST, LOWEST, LOWEST}
        });
    }

    private final int[] edge = new int[EDGE];
    private final int[] averages = new int[32];

    private static void pattern(int mode, int[][] rows) {
        for (int y = 0; y < 4; y++) {
            System.arraycopy(rows[y], 0, PATTERNS, 16 * mode + 4 * y, 4);
        }
    }

    /** Takes the edge of the block at that place of a {@link Tile}. */
    void moveTo(int[] samples, int at) {
        int sum = 4;
        for (int i = 0; i < 4; i++) {
            edge[CORNER - 1 - i] = samples[at + i * Tile.STRIDE - 1];
            sum += samples[at + i * Tile.STRIDE - 1] + samples[at - Tile.STRIDE + i];
        }
        for (int i = CORNER; i < EDGE; i++) {
            edge[i] = samples[at - Tile.STRIDE - 1 - CORNER + i];
        }
        int before = 2 * edge[0];
        for (int i = 0; i < EDGE - 1; i++) {
            int pair = edge[i] + edge[i + 1];
            averages[i] = (before + pair + 2) >> 2;
            averages[PAIR + i] = (pair + 1) >> 1;
            before = pair;
        }
        averages[EDGE - 1] = (before + 2 * edge[EDGE - 1] + 2) >> 2;
        averages[LOWEST] = edge[0];
        averages[MEAN] = sum >> 3;
    }

    /** Writes the prediction to the block at that place of a {@link Tile}. */
    void predict(int mode, int[] samples, int at) {
        if (mode == Mode.TRUE_MOTION) {
            for (int i = 0; i < 16; i++) {
                samples[at + (i >> 2) * Tile.STRIDE + (i & 3)] = trueMotion(i);
            }
            return;
        }
        for (int y = 0, from = 16 * mode, row = at; y < 4; y++, from += 4, row += Tile.STRIDE) {
            samples[row] = average(from);
            samples[row + 1] = average(from + 1);
            samples[row + 2] = average(from + 2);
            samples[row + 3] = average(from + 3);
        }
    }

    /** The sum of the squared differences between the prediction and 16 samples in reading order. */
    int error(int mode, int[] block) {
        int sum = 0;
        if (mode == Mode.TRUE_MOTION) {
            for (int i = 0; i < 16; i++) {
                int difference = block[i] - trueMotion(i);
                sum += difference * difference;
            }
        } else {
            for (int i = 0; i < 16; i++) {
                int difference = block[i] - average(16 * mode + i);
                sum += difference * difference;
            }
        }
        return sum;
    }

    private int average(int index) {
        return averages[PATTERNS[index]];
    }

    private int trueMotion(int i) {
        return Tile.clamp(edge[CORNER - 1 - (i >> 2)] + edge[CORNER + 1 + (i & 3)] - edge[CORNER]);
    }
}
