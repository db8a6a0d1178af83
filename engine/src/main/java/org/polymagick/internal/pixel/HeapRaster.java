package org.polymagick.internal.pixel;

import java.util.Arrays;

/** A raster in the Java heap. Each row is one array of the sample type, which holds its channels one after another. */
final class HeapRaster extends Raster {
    private final Object[] rows;
    private final int width;
    private final int channels;

    private HeapRaster(Shape shape, Object[] rows) {
        super(shape);
        this.rows = rows;
        this.width = shape.width();
        this.channels = shape.channels();
    }

    static HeapRaster blank(Shape shape) {
        HeapRaster raster = new HeapRaster(shape, new Object[shape.height()]);
        Arrays.fill(raster.rows, raster.newRun(shape.width()));
        return raster;
    }

    @Override
    public Builder edit() {
        return new Builder(new HeapRaster(shape(), rows.clone()));
    }

    @Override
    public Retouch retouch() {
        return RetouchedRaster.over(this);
    }

    @Override
    public float sample(int x, int y, int channel) {
        return sampleAt(rows[y], channel * width + x);
    }

    @Override
    public void pixel(int x, int y, float[] samples) {
        Object stored = rows[y];
        for (int c = 0; c < channels; c++) {
            samples[c] = sampleAt(stored, c * width + x);
        }
    }

    @Override
    public void between(int x, int y, float dx, float dy, float[][] row, int at) {
        Object upper = rows[y];
        Object lower = rows[y + 1];
        for (int c = 0, index = x; c < channels; c++, index += width) {
            float above = sampleAt(upper, index) * (1 - dx) + sampleAt(upper, index + 1) * dx;
            float below = sampleAt(lower, index) * (1 - dx) + sampleAt(lower, index + 1) * dx;
            row[c][at] = above + (below - above) * dy;
        }
    }

    static float sampleAt(Object stored, int index) {
        if (stored instanceof byte[] bytes) {
            return Samples.ofByte(bytes[index]);
        }
        return stored instanceof short[] shorts ? Samples.ofShort(shorts[index]) : ((float[]) stored)[index];
    }

    @Override
    public void read(int x, int y, int count, float[][] row, int at) {
        load(rows[y], width, x, count, row, at);
    }

    /** The reverse of {@link #store}. */
    void load(Object stored, int length, int x, int count, float[][] row, int at) {
        for (int c = 0; c < channels; c++) {
            int from = c * length + x;
            if (stored instanceof byte[] bytes) {
                unpack(bytes, from, row[c], at, count);
            } else if (stored instanceof short[] shorts) {
                unpack(shorts, from, row[c], at, count);
            } else {
                System.arraycopy(stored, from, row[c], at, count);
            }
        }
    }

    @Override
    void write(int y, float[][] row) {
        Object stored = newRun(width);
        store(row, 0, stored, width, 0, width);
        rows[y] = stored;
    }

    /** Storage for that many pixels, laid out as a row is. */
    Object newRun(int length) {
        return switch (shape().type()) {
            case BYTE -> new byte[length * channels];
            case SHORT -> new short[length * channels];
            case FLOAT -> new float[length * channels];
        };
    }

    /** Copies stored samples from ({@code x}, {@code y}) rightwards into a run of that length, as far as the row goes. */
    void copyInto(Object run, int length, int x, int y) {
        for (int c = 0; c < channels; c++) {
            System.arraycopy(rows[y], c * width + x, run, c * length, Math.min(length, width - x));
        }
    }

    /** Packs {@code count} pixels from index {@code at} of {@code row} into a run of that length, from {@code x}. */
    void store(float[][] row, int at, Object run, int length, int x, int count) {
        for (int c = 0; c < channels; c++) {
            if (run instanceof byte[] bytes) {
                pack(row[c], at, bytes, c * length + x, count);
            } else if (run instanceof short[] shorts) {
                pack(row[c], at, shorts, c * length + x, count);
            } else {
                System.arraycopy(row[c], at, run, c * length + x, count);
            }
        }
    }

    private static void unpack(byte[] stored, int from, float[] samples, int at, int count) {
        for (int i = 0; i < count; i++) {
            samples[at + i] = Samples.ofByte(stored[from + i]);
        }
    }

    private static void unpack(short[] stored, int from, float[] samples, int at, int count) {
        for (int i = 0; i < count; i++) {
            samples[at + i] = Samples.ofShort(stored[from + i]);
        }
    }

    private static void pack(float[] samples, int from, byte[] stored, int at, int count) {
        for (int i = 0; i < count; i++) {
            stored[at + i] = (byte) Samples.toByte(samples[from + i]);
        }
    }

    private static void pack(float[] samples, int from, short[] stored, int at, int count) {
        for (int i = 0; i < count; i++) {
            stored[at + i] = (short) Samples.toShort(samples[from + i]);
        }
    }
}
