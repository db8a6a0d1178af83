package org.polymagick.internal.codec.webp.lossy;

/** Smooths the edges of the blocks of a macroblock, at one strength (section 15). */
final class LoopFilter {
    static final int MOST_LEVEL = 63;

    private final boolean simple;
    private final int level;
    private final int interiorLimit;
    private final int varianceLimit;

    LoopFilter(boolean simple, int level, int sharpness) {
        this.simple = simple;
        this.level = Math.max(0, Math.min(MOST_LEVEL, level));
        int limit = sharpness == 0 ? this.level : Math.min(9 - sharpness, this.level >> (sharpness > 4 ? 2 : 1));
        this.interiorLimit = Math.max(1, limit);
        this.varianceLimit = level >= 40 ? 2 : level >= 15 ? 1 : 0;
    }

    /** Filters the left and top sides unless they are the picture's, and the edges inside if {@code inner}. */
    void apply(YuvStrip strip, int column, int row, boolean inner) {
        int planes = level == 0 ? 0 : simple ? 1 : YuvStrip.PLANES;
        for (int plane = 0; plane < planes; plane++) {
            byte[] samples = strip.planes[plane];
            int side = YuvStrip.side(plane);
            int stride = strip.stride(plane);
            int origin = strip.start(plane, 0) + column * side;
            int end = inner ? side : 1;
            for (int x = column > 0 ? 0 : 4; x < end; x += 4) {
                edge(samples, origin + x, 1, stride, side, x == 0);
            }
            for (int y = row > 0 ? 0 : 4; y < end; y += 4) {
                edge(samples, origin + y * stride, stride, 1, side, y == 0);
            }
        }
    }

    /** As in the RFC, p0 to p3 lead away from the edge on one side and q0 to q3 on the other. */
    private void edge(byte[] samples, int from, int across, int along, int length, boolean outer) {
        int edgeLimit = 2 * (outer ? level + 2 : level) + interiorLimit;
        for (int i = 0, at = from; i < length; i++, at += along) {
            int p1 = samples[at - 2 * across] & 0xFF;
            int p0 = samples[at - across] & 0xFF;
            int q0 = samples[at] & 0xFF;
            int q1 = samples[at + across] & 0xFF;
            if (2 * Math.abs(p0 - q0) + (Math.abs(p1 - q1) >> 1) > edgeLimit) {
                continue;
            }
            int step = 3 * (q0 - p0);
            if (simple) {
                nudge(samples, at, across, step + signed(p1 - q1));
                continue;
            }
            int p2 = samples[at - 3 * across] & 0xFF;
            int q2 = samples[at + 2 * across] & 0xFF;
            int near = Math.max(Math.abs(p1 - p0), Math.abs(q1 - q0));
            int middle = Math.max(Math.abs(p2 - p1), Math.abs(q2 - q1));
            int far = Math.max(
                    Math.abs((samples[at - 4 * across] & 0xFF) - p2), Math.abs((samples[at + 3 * across] & 0xFF) - q2));
            if (Math.max(near, Math.max(middle, far)) > interiorLimit) {
                continue;
            }
            if (near > varianceLimit) {
                nudge(samples, at, across, step + signed(p1 - q1));
            } else if (outer) {
                int weight = signed(step + signed(p1 - q1));
                approach(samples, at - across, at, p0, q0, (27 * weight + 63) >> 7);
                approach(samples, at - 2 * across, at + across, p1, q1, (18 * weight + 63) >> 7);
                approach(samples, at - 3 * across, at + 2 * across, p2, q2, (9 * weight + 63) >> 7);
            } else {
                approach(samples, at - 2 * across, at + across, p1, q1, (nudge(samples, at, across, step) + 1) >> 1);
            }
        }
    }

    /** Moves the two samples at the edge together by an eighth of the step, and returns how far q0 went. */
    private static int nudge(byte[] samples, int at, int across, int step) {
        int down = signed(step + 4) >> 3;
        samples[at] = (byte) Tile.clamp((samples[at] & 0xFF) - down);
        samples[at - across] = (byte) Tile.clamp((samples[at - across] & 0xFF) + (signed(step + 3) >> 3));
        return down;
    }

    private static void approach(byte[] samples, int placeOfP, int placeOfQ, int p, int q, int change) {
        samples[placeOfP] = (byte) Tile.clamp(p + change);
        samples[placeOfQ] = (byte) Tile.clamp(q - change);
    }

    private static int signed(int value) {
        return value == (byte) value ? value : value < 0 ? -128 : 127;
    }
}
