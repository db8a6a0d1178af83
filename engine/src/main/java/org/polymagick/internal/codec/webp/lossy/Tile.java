package org.polymagick.internal.codec.webp.lossy;

import java.util.Arrays;

/**
 * One plane of one macroblock, with the row above it and the column on its left, which it is predicted from (section
 * 12.2). These are samples before the loop filter. One instance moves along one row.
 */
final class Tile {
    static final int STRIDE = 32;

    /** Where the macroblock's own samples start. */
    static final int ORIGIN = STRIDE + 4;

    static final int LENGTH = STRIDE * (Macroblock.SIDE + 1);

    private static final int ABOVE = ORIGIN - STRIDE;
    private static final int ABOVE_PICTURE = 127;
    private static final int LEFT_OF_PICTURE = 129;

    final int[] samples = new int[LENGTH];
    final int side;
    private boolean hasAbove;
    private boolean hasLeft;

    Tile(int side) {
        this.side = side;
    }

    /** Where each row leaves its last samples for the next. */
    static byte[] newLine(int length) {
        byte[] line = new byte[length];
        Arrays.fill(line, (byte) ABOVE_PICTURE);
        return line;
    }

    static int clamp(int value) {
        return (value & ~0xFF) == 0 ? value : (~value >> 31) & 0xFF;
    }

    /** Where a block of a {@link Macroblock} starts in the tile of its plane. */
    static int placeOf(int block) {
        return block < Macroblock.LUMA_BLOCKS
                ? ORIGIN + (block >> 2) * 4 * STRIDE + (block & 3) * 4
                : ORIGIN + (block & 2) * 2 * STRIDE + (block & 1) * 4;
    }

    /** Moves on to the next macroblock, or to the first of a row. */
    void enter(byte[] line, int column, int row) {
        hasAbove = row > 0;
        hasLeft = column > 0;
        for (int at = ABOVE; at < ORIGIN + side * STRIDE; at += STRIDE) {
            samples[at - 1] = hasLeft ? samples[at + side - 1] : LEFT_OF_PICTURE;
        }
        if (!hasAbove) {
            samples[ABOVE - 1] = ABOVE_PICTURE;
        }
        for (int x = 0; x < side; x++) {
            samples[ABOVE + x] = line[column * side + x] & 0xFF;
        }
        // Every block on the right side takes the samples above and right of it from the row above the macroblock.
        for (int x = side; side == Macroblock.SIDE && x < side + 4; x++) {
            int sample = line[Math.min(line.length - 1, column * side + x)] & 0xFF;
            for (int y = 0; y < side; y += 4) {
                samples[ABOVE + y * STRIDE + x] = sample;
            }
        }
    }

    void leave(byte[] line, int column) {
        copyRow(side - 1, line, column * side);
    }

    void copyRow(int y, byte[] to, int at) {
        int from = ORIGIN + y * STRIDE;
        for (int x = 0; x < side; x++) {
            to[at + x] = (byte) samples[from + x];
        }
    }

    /** Fills the macroblock with its prediction in one of the first four modes. */
    void predict(int mode) {
        int mean = mode == Mode.DC ? mean() : 0;
        for (int row = ORIGIN; row < ORIGIN + side * STRIDE; row += STRIDE) {
            switch (mode) {
                case Mode.DC -> Arrays.fill(samples, row, row + side, mean);
                case Mode.VERTICAL -> System.arraycopy(samples, ABOVE, samples, row, side);
                case Mode.HORIZONTAL -> Arrays.fill(samples, row, row + side, samples[row - 1]);
                default -> {
                    int rise = samples[row - 1] - samples[ABOVE - 1];
                    for (int x = 0; x < side; x++) {
                        samples[row + x] = clamp(samples[ABOVE + x] + rise);
                    }
                }
            }
        }
    }

    private int mean() {
        int sum = 0;
        for (int i = 0; i < side; i++) {
            sum += (hasAbove ? samples[ABOVE + i] : 0) + (hasLeft ? samples[ORIGIN + i * STRIDE - 1] : 0);
        }
        int count = (hasAbove ? side : 0) + (hasLeft ? side : 0);
        return count == 0 ? 128 : (sum + count / 2) / count;
    }
}
