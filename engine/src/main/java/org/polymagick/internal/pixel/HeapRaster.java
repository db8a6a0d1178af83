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
        Arrays.fill(raster.rows, raster.newRow());
        return raster;
    }

    private Object newRow() {
        return switch (shape().type()) {
            case BYTE -> new byte[width * channels];
            case SHORT -> new short[width * channels];
            case FLOAT -> new float[width * channels];
        };
    }

    @Override
    public Builder edit() {
        return new Builder(new HeapRaster(shape(), rows.clone()));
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

    private static float sampleAt(Object stored, int index) {
        if (stored instanceof byte[] bytes) {
            return Samples.ofByte(bytes[index]);
        }
        return stored instanceof short[] shorts ? Samples.ofShort(shorts[index]) : ((float[]) stored)[index];
    }

    @Override
    public void read(int x, int y, int count, float[][] row, int at) {
        Object stored = rows[y];
        for (int c = 0; c < channels; c++) {
            int from = c * width + x;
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
        rows[y] = store(row, newRow(), 0, width);
    }

    @Override
    void write(int x, int y, int count, float[][] row, boolean own) {
        rows[y] = store(row, own ? rows[y] : copyOf(rows[y]), x, count);
    }

    private static Object copyOf(Object stored) {
        if (stored instanceof byte[] bytes) {
            return bytes.clone();
        }
        return stored instanceof short[] shorts ? shorts.clone() : ((float[]) stored).clone();
    }

    private Object store(float[][] row, Object stored, int x, int count) {
        for (int c = 0; c < channels; c++) {
            if (stored instanceof byte[] bytes) {
                pack(row[c], bytes, c * width + x, count);
            } else if (stored instanceof short[] shorts) {
                pack(row[c], shorts, c * width + x, count);
            } else {
                System.arraycopy(row[c], 0, stored, c * width + x, count);
            }
        }
        return stored;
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

    private static void pack(float[] samples, byte[] stored, int at, int count) {
        for (int i = 0; i < count; i++) {
            stored[at + i] = (byte) Samples.toByte(samples[i]);
        }
    }

    private static void pack(float[] samples, short[] stored, int at, int count) {
        for (int i = 0; i < count; i++) {
            stored[at + i] = (short) Samples.toShort(samples[i]);
        }
    }
}
