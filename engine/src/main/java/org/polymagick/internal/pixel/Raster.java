package org.polymagick.internal.pixel;

/**
 * Stored pixels, for random access from any thread. {@link Builder} is the only place where a whole image is allocated,
 * and callers see only floats, so they do not depend on where or how samples are kept.
 */
public abstract sealed class Raster extends Source permits HeapRaster, RetouchedRaster, TiledRaster {
    Raster(Shape shape) {
        super(shape);
    }

    /** Starts a raster whose samples are all 0: in the heap if the memory limit has room, and else in tiles. */
    public static Builder builder(Shape shape) {
        Raster inHeap = HeapRaster.blank(shape);
        return new Builder(inHeap != null ? inHeap : TiledRaster.blank(shape));
    }

    /** Starts a changed copy, which shares with this one every row that is not written. */
    public abstract Builder edit();

    /** The same for changes to short runs of pixels, which copy only their neighbourhood and not their rows. */
    public abstract Retouch retouch();

    /** One sample, at a position inside the raster. */
    public abstract float sample(int x, int y, int channel);

    /** Every channel of one pixel inside the raster. */
    public void pixel(int x, int y, float[] samples) {
        for (int c = 0; c < shape().channels(); c++) {
            samples[c] = sample(x, y, c);
        }
    }

    /** Every channel of one pixel, in a new array. */
    public final float[] pixel(int x, int y) {
        float[] samples = new float[shape().channels()];
        pixel(x, y, samples);
        return samples;
    }

    /**
     * Puts at index {@code at} of {@code row} the bilinear mix of 2x2 pixels inside the raster, for a place that is {@code
     * dx} and {@code dy} past the first. Each channel is mixed by itself.
     */
    public void between(int x, int y, float dx, float dy, float[][] row, int at) {
        for (int c = 0; c < shape().channels(); c++) {
            float above = sample(x, y, c) * (1 - dx) + sample(x + 1, y, c) * dx;
            float below = sample(x, y + 1, c) * (1 - dx) + sample(x + 1, y + 1, c) * dx;
            row[c][at] = above + (below - above) * dy;
        }
    }

    /** Copies {@code count} pixels from ({@code x}, {@code y}) rightwards into {@code row}, from index {@code at}. */
    public abstract void read(int x, int y, int count, float[][] row, int at);

    /** Copies a whole row. Rows may be read in any order. */
    public final void read(int y, float[][] row) {
        read(0, y, shape().width(), row, 0);
    }

    /** A reader, for one thread, whose row {@code x} is that column. */
    public final RowReader columnReader() {
        return new ColumnReader(this);
    }

    /** Copies {@code count} pixels as they are stored to index {@code at} of one of the {@link Runs}, which has that length. */
    abstract void copy(int x, int y, int count, Object run, int length, int at);

    /** Replaces a row. It never changes storage that another raster may share. */
    abstract void write(int y, float[][] row);

    @Override
    final boolean isCheap() {
        return true;
    }

    @Override
    final Plan plan() {
        return band -> new RowReader() {
            @Override
            public void read(int y, float[][] row) {
                Raster.this.read(y, row);
            }

            @Override
            public RowReader columns(Shape shape, int left, int count) {
                return (y, row) -> Raster.this.read(left, y, count, row, 0);
            }
        };
    }

    /** Changes runs of pixels, on one thread. */
    public interface Retouch {
        /** Copies {@code count} pixels from ({@code x}, {@code y}) rightwards into the start of {@code row}. */
        void read(int x, int y, int count, float[][] row);

        /** Replaces them. Unless the type is float, the samples must lie from 0 to 1. */
        void write(int x, int y, int count, float[][] row);

        /** The finished raster. Nothing may be written after this. */
        Raster build();
    }

    /** Fills a raster. Different threads may write different rows. */
    public static final class Builder {
        private final Raster raster;

        Builder(Raster raster) {
            this.raster = raster;
        }

        /** Copies out a row as it stands. */
        public void read(int y, float[][] row) {
            raster.read(y, row);
        }

        /** Replaces a row. Unless the type is float, the samples must lie from 0 to 1. */
        public void write(int y, float[][] row) {
            raster.write(y, row);
        }

        /** The finished raster. Nothing may be written after this. */
        public Raster build() {
            return raster;
        }
    }
}
