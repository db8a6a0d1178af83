package org.polymagick.internal.kernel.sample;

import java.util.Arrays;
import org.polymagick.internal.pixel.Raster;

/** Random access to the pixels of a {@link Surround}, at any whole-numbered place. Each thread needs its own. */
public final class Plane {
    private final Surround surround;
    private final Raster raster;
    private final int width;
    private final int height;
    private final float[] spare;

    /** A plane over the stored pixels of the surround's image, as {@link Pixels#whole} hands them out. */
    public Plane(Surround surround, Raster raster) {
        this.surround = surround;
        this.raster = raster;
        this.width = raster.shape().width();
        this.height = raster.shape().height();
        this.spare = new float[raster.shape().channels()];
    }

    /** Every channel of one pixel. */
    public void pixel(int x, int y, float[] samples) {
        if (x >= 0 && x < width && y >= 0 && y < height) {
            raster.pixel(x, y, samples);
        } else {
            outside(x, y, samples);
        }
    }

    private void outside(int x, int y, float[] samples) {
        int column = surround.column(x, y);
        int row = surround.row(x, y);
        if (column == Surround.FILL || row == Surround.FILL) {
            System.arraycopy(surround.fill(), 0, samples, 0, spare.length);
        } else {
            raster.pixel(column, row, samples);
        }
    }

    /** Copies {@code count} pixels from ({@code x}, {@code y}) rightwards into the start of {@code row}. */
    public void read(int x, int y, int count, float[][] row) {
        read(x, y, count, row, 0);
    }

    /** Copies {@code count} pixels from ({@code x}, {@code y}) rightwards into {@code row}, from index {@code at}. */
    public void read(int x, int y, int count, float[][] row, int at) {
        if (surround.repeatsEdges() && (y < 0 || y >= height)) {
            read(x, y < 0 ? 0 : height - 1, count, row, at);
            return;
        }
        int first = Math.max(0, x);
        int end = Math.min(width, x + count);
        if (y < 0 || y >= height || first >= end) {
            readOutside(x, y, count, row, at);
            return;
        }
        readOutside(x, y, first - x, row, at);
        raster.read(first, y, end - first, row, at + first - x);
        readOutside(end, y, x + count - end, row, at + end - x);
    }

    private void readOutside(int x, int y, int count, float[][] row, int at) {
        if (count > 0 && (surround.isUniform() || surround.repeatsEdges())) {
            outside(x, y, spare);
            for (int c = 0; c < spare.length; c++) {
                Arrays.fill(row[c], at, at + count, spare[c]);
            }
            return;
        }
        for (int i = 0; i < count; i++) {
            outside(x + i, y, spare);
            for (int c = 0; c < spare.length; c++) {
                row[c][at + i] = spare[c];
            }
        }
    }
}
