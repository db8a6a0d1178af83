package org.polymagick.internal.kernel.raster;

/** Sums the coverage of one row, as whole-numbered differences from pixel to pixel, so that full and empty are exact. */
final class RowCoverage {
    private static final int SHIFT = 12;
    private static final int PARTS = 1 << SHIFT;

    private final int left;
    private final int width;
    private final float scale;
    private final int[] differences;
    private final float[] run;
    private int first = Integer.MAX_VALUE;
    private int last = -1;

    /** For the columns from {@code left} up to {@code right}, which that many lines cross. */
    RowCoverage(int left, int right, int lines) {
        this.left = left;
        this.width = right - left;
        this.scale = 1f / (PARTS * lines);
        this.differences = new int[width + 2];
        this.run = new float[width];
    }

    /** As many lines as {@code change} enter the shape at {@code x}, or leave it if that is negative. */
    void step(double x, int change) {
        double within = x < left ? 0 : x > left + width ? width : x - left;
        long place = (long) (within * PARTS + 0.5);
        int column = (int) (place >> SHIFT);
        int part = (int) place & (PARTS - 1);
        differences[column] += change * (PARTS - part);
        differences[column + 1] += change * part;
        first = Math.min(first, column);
        last = Math.max(last, column + 1);
    }

    /** Hands out the covered runs, and starts afresh. */
    void drain(int y, Silhouette.Spans spans) {
        int sum = 0;
        int count = 0;
        for (int x = first; x <= last; x++) {
            sum += differences[x];
            differences[x] = 0;
            if (sum != 0) {
                run[count++] = sum * scale;
            } else if (count > 0) {
                spans.accept(left + x - count, y, count, run);
                count = 0;
            }
        }
        first = Integer.MAX_VALUE;
        last = -1;
    }
}
