package org.polymagick.internal.pixel;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.polymagick.internal.simd.Levels;

/**
 * How rasters hold samples. A <em>run</em> is one array of the sample type, with each channel's {@code length} samples
 * one after another: a row, a piece of one, or a tile.
 */
record Runs(SampleType type, int channels) {
    static Runs of(Shape shape) {
        return new Runs(shape.type(), shape.channels());
    }

    Object create(int length) {
        return switch (type) {
            case BYTE -> new byte[length * channels];
            case SHORT -> new short[length * channels];
            case FLOAT -> new float[length * channels];
        };
    }

    Object copy(Object run, int length) {
        Object copy = create(length);
        System.arraycopy(run, 0, copy, 0, length * channels);
        return copy;
    }

    /** Copies {@code count} pixels from index {@code x} of a run to index {@code at} of another. */
    void copy(Object run, int length, int x, int count, Object target, int targetLength, int at) {
        for (int c = 0; c < channels; c++) {
            System.arraycopy(run, c * length + x, target, c * targetLength + at, count);
        }
    }

    /** Copies {@code count} samples that lie {@code stride} apart to places that follow each other. */
    static void gather(Object run, int from, int stride, Object target, int at, int count) {
        if (run instanceof byte[] bytes && target instanceof byte[] into) {
            for (int i = 0; i < count; i++) {
                into[at + i] = bytes[from + i * stride];
            }
        } else if (run instanceof short[] shorts && target instanceof short[] into) {
            for (int i = 0; i < count; i++) {
                into[at + i] = shorts[from + i * stride];
            }
        } else {
            for (int i = 0; i < count; i++) {
                ((float[]) target)[at + i] = ((float[]) run)[from + i * stride];
            }
        }
    }

    static float sampleAt(Object run, int index) {
        if (run instanceof byte[] bytes) {
            return Samples.ofByte(bytes[index]);
        }
        return run instanceof short[] shorts ? Samples.ofShort(shorts[index]) : ((float[]) run)[index];
    }

    /** Unpacks {@code count} pixels from index {@code x} of a run into {@code row}, from index {@code at}. */
    void load(Object run, int length, int x, int count, float[][] row, int at) {
        for (int c = 0; c < channels; c++) {
            int from = c * length + x;
            if (run instanceof byte[] bytes) {
                Levels.LOOPS.get().unpackBytes(bytes, from, 1, row[c], at, count);
            } else if (run instanceof short[] shorts) {
                Levels.LOOPS.get().unpackShorts(shorts, from, row[c], at, count);
            } else {
                System.arraycopy(run, from, row[c], at, count);
            }
        }
    }

    /** The reverse of {@link #load}. */
    void store(float[][] row, int at, Object run, int length, int x, int count) {
        for (int c = 0; c < channels; c++) {
            if (run instanceof byte[] bytes) {
                pack(row[c], at, bytes, c * length + x, count);
            } else if (run instanceof short[] shorts) {
                Levels.LOOPS.get().packShorts(row[c], at, shorts, c * length + x, count);
            } else {
                System.arraycopy(row[c], at, run, c * length + x, count);
            }
        }
    }

    /** Whether {@link #store} would change nothing. */
    boolean holds(float[][] row, int at, Object run, int length, int x, int count) {
        for (int c = 0; c < channels; c++) {
            for (int i = 0; i < count; i++) {
                if (Float.compare(row[c][at + i], sampleAt(run, c * length + x + i)) != 0) {
                    return false;
                }
            }
        }
        return true;
    }

    static byte[] toBytes(Object run) {
        if (run instanceof short[] shorts) {
            ByteBuffer bytes = buffer(new byte[shorts.length * Short.BYTES]);
            bytes.asShortBuffer().put(shorts);
            return bytes.array();
        } else if (run instanceof float[] floats) {
            ByteBuffer bytes = buffer(new byte[floats.length * Float.BYTES]);
            bytes.asFloatBuffer().put(floats);
            return bytes.array();
        }
        return (byte[]) run;
    }

    Object fromBytes(byte[] bytes) {
        Object run = type == SampleType.BYTE ? bytes : create(bytes.length / type.bytes() / channels);
        if (run instanceof short[] shorts) {
            buffer(bytes).asShortBuffer().get(shorts);
        } else if (run instanceof float[] floats) {
            buffer(bytes).asFloatBuffer().get(floats);
        }
        return run;
    }

    private static ByteBuffer buffer(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
    }

    private static void pack(float[] samples, int from, byte[] stored, int at, int count) {
        for (int i = 0; i < count; i++) {
            stored[at + i] = (byte) Samples.toByte(samples[from + i]);
        }
    }
}
