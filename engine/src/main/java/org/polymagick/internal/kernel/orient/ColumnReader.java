package org.polymagick.internal.kernel.orient;

import org.polymagick.internal.pixel.Raster;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.Shape;

/** Gives a raster's columns as rows, in any order. It fetches several at once, to use all of each cache line. */
final class ColumnReader implements RowReader {
    private static final int BLOCK = 32;

    private final Raster raster;
    private final Shape shape;
    private final float[][] span;

    /** By channel, column within the block, and row. */
    private final float[][][] columns;

    private int block = -1;

    ColumnReader(Raster raster) {
        this.raster = raster;
        this.shape = raster.shape();
        this.span = new float[shape.channels()][BLOCK];
        this.columns = new float[shape.channels()][Math.min(BLOCK, shape.width())][shape.height()];
    }

    @Override
    public void read(int x, float[][] row) {
        if (x / BLOCK != block) {
            block = x / BLOCK;
            fetch(block * BLOCK, Math.min(BLOCK, shape.width() - block * BLOCK));
        }
        for (int c = 0; c < columns.length; c++) {
            System.arraycopy(columns[c][x % BLOCK], 0, row[c], 0, shape.height());
        }
    }

    private void fetch(int left, int count) {
        for (int y = 0; y < shape.height(); y++) {
            raster.read(left, y, count, span, 0);
            for (int c = 0; c < columns.length; c++) {
                float[][] channel = columns[c];
                float[] samples = span[c];
                for (int i = 0; i < count; i++) {
                    channel[i][y] = samples[i];
                }
            }
        }
    }
}
