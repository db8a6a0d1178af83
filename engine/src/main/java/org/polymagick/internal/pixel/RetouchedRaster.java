package org.polymagick.internal.pixel;

import org.jspecify.annotations.Nullable;

/**
 * A raster of which some short runs differ from a base that it shares. Thousands of small changes, each of which leaves a
 * raster of its own, thus copy a few runs apiece and never a row.
 */
final class RetouchedRaster extends Raster {
    private static final int SHIFT = 6;
    private static final int RUN = 1 << SHIFT;

    private final HeapRaster base;
    private final Runs layout;

    /** For each row that has changes, its runs from the left; null is as in the base. */
    private final @Nullable Object[] @Nullable [] runs;

    private RetouchedRaster(HeapRaster base, @Nullable Object[] @Nullable [] runs) {
        super(base.shape());
        this.base = base;
        this.layout = Runs.of(base.shape());
        this.runs = runs;
    }

    static Retouch over(HeapRaster base) {
        return new RetouchedRaster(base, new Object[base.shape().height()][]).retouch();
    }

    @Override
    public Builder edit() {
        return new Builder(new RetouchedRaster(base, runs.clone()));
    }

    @Override
    public Retouch retouch() {
        RetouchedRaster changed = new RetouchedRaster(base, runs.clone());
        return new Retouch() {
            @Override
            public void read(int x, int y, int count, float[][] row) {
                changed.read(x, y, count, row, 0);
            }

            @Override
            public void write(int x, int y, int count, float[][] row) {
                changed.write(x, y, count, row, runs[y]);
            }

            @Override
            public Raster build() {
                return changed;
            }
        };
    }

    private @Nullable Object runAt(int x, int y) {
        @Nullable Object[] line = runs[y];
        return line == null ? null : line[x >> SHIFT];
    }

    @Override
    public float sample(int x, int y, int channel) {
        Object run = runAt(x, y);
        return run == null ? base.sample(x, y, channel) : Runs.sampleAt(run, channel * RUN + x % RUN);
    }

    @Override
    public void read(int x, int y, int count, float[][] row, int at) {
        if (runs[y] == null) {
            base.read(x, y, count, row, at);
            return;
        }
        for (int from = x; from < x + count; ) {
            int length = Math.min(x + count - from, RUN - from % RUN);
            Object run = runAt(from, y);
            if (run == null) {
                base.read(from, y, length, row, at + from - x);
            } else {
                layout.load(run, RUN, from % RUN, length, row, at + from - x);
            }
            from += length;
        }
    }

    @Override
    void copy(int x, int y, int count, Object target, int targetLength, int at) {
        for (int from = x; from < x + count; ) {
            int length = Math.min(x + count - from, RUN - from % RUN);
            Object run = runAt(from, y);
            if (run == null) {
                base.copy(from, y, length, target, targetLength, at + from - x);
            } else {
                layout.copy(run, RUN, from % RUN, length, target, targetLength, at + from - x);
            }
            from += length;
        }
    }

    @Override
    void write(int y, float[][] row) {
        write(0, y, shape().width(), row, runs[y]);
    }

    /** What is still the same object as in {@code shared}, the row that another raster has, is copied first. */
    @SuppressWarnings("ReferenceEquality")
    private void write(int x, int y, int count, float[][] row, @Nullable Object @Nullable [] shared) {
        @Nullable Object[] line = runs[y];
        if (line == null || line == shared) {
            line = line == null ? new Object[(shape().width() + RUN - 1) >> SHIFT] : line.clone();
            runs[y] = line;
        }
        for (int from = x; from < x + count; ) {
            int index = from >> SHIFT;
            int length = Math.min(x + count - from, RUN - from % RUN);
            Object run = line[index];
            if (run == null || (shared != null && run == shared[index])) {
                Object own = layout.create(RUN);
                if (run == null) {
                    int left = index << SHIFT;
                    base.copy(left, y, Math.min(RUN, shape().width() - left), own, RUN, 0);
                } else {
                    System.arraycopy(run, 0, own, 0, RUN * shape().channels());
                }
                run = own;
                line[index] = own;
            }
            layout.store(row, from - x, run, RUN, from % RUN, length);
            from += length;
        }
    }
}
