package org.polymagick.internal.kernel.statistic;

import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.RowWindow;
import org.polymagick.internal.pixel.Shape;

/**
 * The 3x3 median by a network of comparisons with no branch. Each column is sorted once for its three windows; the
 * median is then the middle one of the greatest low, the middle middle and the least high.
 */
final class MedianOfNine implements RowReader {
    private final Shape padded;
    private final RowWindow window;
    private final float[] low;
    private final float[] middle;
    private final float[] high;
    private final float[] second;
    private final float[] third;

    MedianOfNine(RowReader input, Shape padded) {
        this.padded = padded;
        this.window = new RowWindow(input, padded.channels(), padded.width(), 3);
        this.low = new float[padded.width()];
        this.middle = new float[padded.width()];
        this.high = new float[padded.width()];
        this.second = new float[padded.width() - 2];
        this.third = new float[padded.width() - 2];
    }

    @Override
    public void read(int y, float[][] row) {
        window.slide(y, y + 2);
        int width = second.length;
        for (int c = 0; c < padded.channels(); c++) {
            float[] above = window.row(y)[c];
            float[] level = window.row(y + 1)[c];
            float[] below = window.row(y + 2)[c];
            least(above, level, below, low, padded.width());
            median(above, level, below, middle, padded.width());
            greatest(above, level, below, high, padded.width());
            shift(low);
            greatest(low, second, third, low, width);
            shift(middle);
            median(middle, second, third, middle, width);
            shift(high);
            least(high, second, third, high, width);
            median(low, middle, high, row[c], width);
        }
    }

    private void shift(float[] columns) {
        System.arraycopy(columns, 1, second, 0, second.length);
        System.arraycopy(columns, 2, third, 0, third.length);
    }

    private static void least(float[] a, float[] b, float[] c, float[] result, int count) {
        for (int x = 0; x < count; x++) {
            result[x] = Math.min(Math.min(a[x], b[x]), c[x]);
        }
    }

    private static void greatest(float[] a, float[] b, float[] c, float[] result, int count) {
        for (int x = 0; x < count; x++) {
            result[x] = Math.max(Math.max(a[x], b[x]), c[x]);
        }
    }

    private static void median(float[] a, float[] b, float[] c, float[] result, int count) {
        for (int x = 0; x < count; x++) {
            result[x] = Math.max(Math.min(a[x], b[x]), Math.min(Math.max(a[x], b[x]), c[x]));
        }
    }
}
