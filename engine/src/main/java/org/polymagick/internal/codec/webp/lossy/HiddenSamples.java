package org.polymagick.internal.codec.webp.lossy;

/**
 * Replaces the samples under wholly transparent pixels with the mean of those that show in the same 8x8 pixels, or else
 * with the last such mean. They then cost few bits, and no hidden colour bleeds into the edge of what shows.
 */
final class HiddenSamples {
    private static final int CELL = 8;

    private final YuvStrip strip;
    private final byte[] alpha;
    private final int width;
    private final int top;
    private final int rows;

    private HiddenSamples(YuvStrip strip, byte[] alpha, int width, int top, int bottom) {
        this.strip = strip;
        this.alpha = alpha;
        this.width = width;
        this.top = top;
        this.rows = bottom - top;
    }

    /** {@code alpha} is that of the whole picture, in which the strip lies from row {@code top} to {@code bottom}. */
    static void flatten(YuvStrip strip, byte[] alpha, int width, int top, int bottom) {
        HiddenSamples hidden = new HiddenSamples(strip, alpha, width, top, bottom);
        int[] means = {128, 128, 128};
        for (int x = 0; x < width; x += CELL) {
            for (int y = 0; y < hidden.rows; y += CELL) {
                hidden.flattenCell(x, y, means);
            }
        }
    }

    private void flattenCell(int left, int upper, int[] means) {
        int right = Math.min(width, left + CELL);
        int lower = Math.min(rows, upper + CELL);
        long shown = 0;
        for (int y = upper; y < lower; y++) {
            for (int x = left; x < right; x++) {
                shown |= (alpha[(top + y) * width + x] != 0 ? 1L : 0) << ((y - upper) * CELL + x - left);
            }
        }
        // A chroma sample shows if any of its four pixels does, which is gathered in the bit of the first.
        long pairs = shown | (shown >>> 1);
        long quads = pairs | (pairs >>> CELL);
        for (int plane = 0; plane < YuvStrip.PLANES; plane++) {
            int scale = plane == 0 ? 1 : 2;
            int origin = strip.start(plane, upper / scale) + left / scale;
            means[plane] = fill(plane, origin, scale, plane == 0 ? shown : quads, means[plane]);
        }
    }

    /** Returns the mean that it used. */
    private int fill(int plane, int origin, int scale, long shown, int lastMean) {
        byte[] samples = strip.planes[plane];
        int stride = strip.stride(plane);
        int side = CELL / scale;
        int sum = 0;
        int count = 0;
        for (int y = 0; shown != 0 && y < side; y++) {
            for (int x = 0; x < side; x++) {
                int shows = (int) (shown >>> ((y * CELL + x) * scale)) & 1;
                sum += shows * (samples[origin + y * stride + x] & 0xFF);
                count += shows;
            }
        }
        int mean = count == 0 ? lastMean : (sum + count / 2) / count;
        for (int y = 0; count < side * side && y < side; y++) {
            for (int x = 0; x < side; x++) {
                if (((shown >>> ((y * CELL + x) * scale)) & 1) == 0) {
                    samples[origin + y * stride + x] = (byte) mean;
                }
            }
        }
        return mean;
    }
}
