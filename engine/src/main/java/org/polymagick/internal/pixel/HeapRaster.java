package org.polymagick.internal.pixel;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.job.HeapShare;

/** A raster in the Java heap. Each row is one of the {@link Runs}. */
final class HeapRaster extends Raster {
    private final Object[] rows;
    private final Runs runs;
    private final int width;
    private final int channels;

    /** What the memory limit counts. Edited copies share it, as they share most rows. */
    private final Object claim;

    private HeapRaster(Shape shape, Object[] rows, Object claim) {
        super(shape);
        this.rows = rows;
        this.runs = Runs.of(shape);
        this.width = shape.width();
        this.channels = shape.channels();
        this.claim = claim;
    }

    /** A blank raster, or null if the memory limit has no room for it. */
    static @Nullable HeapRaster blank(Shape shape) {
        Object claim = new Object();
        // A narrow image's rows weigh less than the arrays that hold them.
        if (!HeapShare.claim(claim, shape.bytes() + 24L * shape.height())) {
            return null;
        }
        HeapRaster raster = new HeapRaster(shape, new Object[shape.height()], claim);
        Arrays.fill(raster.rows, raster.runs.create(shape.width()));
        return raster;
    }

    @Override
    public Builder edit() {
        return new Builder(new HeapRaster(shape(), rows.clone(), claim));
    }

    @Override
    public Retouch retouch() {
        return RetouchedRaster.over(this);
    }

    @Override
    public float sample(int x, int y, int channel) {
        return Runs.sampleAt(rows[y], channel * width + x);
    }

    @Override
    public void pixel(int x, int y, float[] samples) {
        Object stored = rows[y];
        for (int c = 0; c < channels; c++) {
            samples[c] = Runs.sampleAt(stored, c * width + x);
        }
    }

    @Override
    public void between(int x, int y, float dx, float dy, float[][] row, int at) {
        Object upper = rows[y];
        Object lower = rows[y + 1];
        for (int c = 0, index = x; c < channels; c++, index += width) {
            float above = Runs.sampleAt(upper, index) * (1 - dx) + Runs.sampleAt(upper, index + 1) * dx;
            float below = Runs.sampleAt(lower, index) * (1 - dx) + Runs.sampleAt(lower, index + 1) * dx;
            row[c][at] = above + (below - above) * dy;
        }
    }

    @Override
    public void read(int x, int y, int count, float[][] row, int at) {
        runs.load(rows[y], width, x, count, row, at);
    }

    @Override
    void write(int y, float[][] row) {
        Object stored = runs.create(width);
        runs.store(row, 0, stored, width, 0, width);
        rows[y] = stored;
    }

    @Override
    void copy(int x, int y, int count, Object run, int length, int at) {
        runs.copy(rows[y], width, x, count, run, length, at);
    }
}
