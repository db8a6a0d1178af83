package org.polymagick.internal.pixel;

import java.util.Arrays;
import org.polymagick.internal.job.Job;

/**
 * Gives a raster's columns as rows, in any order. It fetches several at once, to use all of each cache line, and moves
 * the samples as they are stored, which for most pictures is in a quarter of the bytes of floats.
 */
final class ColumnReader implements RowReader {
    private static final int MOST_COLUMNS = 32;

    /** The rows that are turned at a time, which stay in the processor's first cache meanwhile. */
    private static final int ROWS = 64;

    private final Raster raster;
    private final Runs runs;
    private final int height;

    /** A run for each column of the block. */
    private final Object[] columns;

    /** One run of {@link #ROWS} rows of the block, one after another. */
    private final Object patch;

    private int block = -1;

    ColumnReader(Raster raster) {
        Shape shape = raster.shape();
        Job job = Job.current();
        long affordable = job.limits().workingMemory() / (4L * job.threads()) / (shape.bytes() / shape.width());
        this.raster = raster;
        this.runs = Runs.of(shape);
        this.height = shape.height();
        this.columns = new Object[(int) Math.max(1, Math.min(affordable, Math.min(MOST_COLUMNS, shape.width())))];
        this.patch = runs.create(ROWS * columns.length);
        Arrays.setAll(columns, i -> runs.create(height));
    }

    @Override
    public void read(int x, float[][] row) {
        if (x / columns.length != block) {
            block = x / columns.length;
            fetch(block * columns.length);
        }
        runs.load(columns[x % columns.length], height, 0, height, row, 0);
    }

    private void fetch(int left) {
        int stride = columns.length;
        int count = Math.min(stride, raster.shape().width() - left);
        for (int top = 0; top < height; top += ROWS) {
            int rows = Math.min(ROWS, height - top);
            for (int y = 0; y < rows; y++) {
                raster.copy(left, top + y, count, patch, ROWS * stride, y * stride);
            }
            for (int c = 0; c < runs.channels(); c++) {
                for (int x = 0; x < count; x++) {
                    Runs.gather(patch, c * ROWS * stride + x, stride, columns[x], c * height + top, rows);
                }
            }
        }
    }
}
