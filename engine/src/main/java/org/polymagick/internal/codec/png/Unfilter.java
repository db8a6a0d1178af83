package org.polymagick.internal.codec.png;

/**
 * Undoes the filters of section 9. Each pixel depends on the one before, so the work is a chain; pixels of three or four
 * bytes go through it whole, and stay in a register.
 */
final class Unfilter {
    /** Spare bytes after every line, because a pixel of three bytes is moved as four. */
    static final int PADDING = 1;

    private Unfilter() {}

    /** Fills {@code line} from the bytes at {@code from} in {@code in}. {@code step} is the bytes in a pixel. */
    static void apply(FilterType filter, int step, byte[] in, int from, byte[] above, byte[] line) {
        int count = line.length - PADDING;
        System.arraycopy(in, from, line, 0, count);
        boolean whole = step == 3 || step == 4;
        switch (filter) {
            case NONE -> {}
            case UP -> up(above, line, count);
            case SUB, AVERAGE, PAETH -> {
                if (!whole) {
                    byBytes(filter, step, above, line, count);
                } else if (filter == FilterType.SUB) {
                    sub(step, in, from, line, count);
                } else if (filter == FilterType.AVERAGE) {
                    average(step, in, from, above, line, count);
                } else {
                    paeth(step, in, from, above, line, count);
                }
            }
        }
    }

    private static void up(byte[] above, byte[] line, int count) {
        for (int i = 0; i < count; i++) {
            line[i] = (byte) (line[i] + above[i]);
        }
    }

    private static void sub(int step, byte[] in, int from, byte[] line, int count) {
        long left = 0;
        for (int i = 0; i < count; i += step) {
            left = ByteLanes.add(ByteLanes.getInt(in, from + i), left);
            ByteLanes.setInt(line, i, (int) left);
        }
    }

    private static void average(int step, byte[] in, int from, byte[] above, byte[] line, int count) {
        long left = 0;
        for (int i = 0; i < count; i += step) {
            left = ByteLanes.add(ByteLanes.getInt(in, from + i), ByteLanes.mean(left, ByteLanes.getInt(above, i)));
            ByteLanes.setInt(line, i, (int) left);
        }
    }

    private static void paeth(int step, byte[] in, int from, byte[] above, byte[] line, int count) {
        long left = 0;
        long corner = 0;
        for (int i = 0; i < count; i += step) {
            long up = ByteLanes.widen(ByteLanes.getInt(above, i));
            // Under a flat run the answer is always the left pixel, and drawings are mostly flat runs.
            long predicted = up == corner ? left : ByteLanes.paeth(left, up, corner);
            left = ByteLanes.lowBytes(predicted + ByteLanes.widen(ByteLanes.getInt(in, from + i)));
            ByteLanes.setInt(line, i, ByteLanes.narrow(left));
            corner = up;
        }
    }

    private static void byBytes(FilterType filter, int step, byte[] above, byte[] line, int count) {
        for (int lane = 0; lane < step; lane++) {
            int left = 0;
            int corner = 0;
            for (int i = lane; i < count; i += step) {
                int up = above[i] & 0xFF;
                int predicted = filter == FilterType.SUB
                        ? left
                        : filter == FilterType.AVERAGE ? (left + up) >> 1 : (int) ByteLanes.paeth(left, up, corner);
                left = (line[i] + predicted) & 0xFF;
                line[i] = (byte) left;
                corner = up;
            }
        }
    }
}
