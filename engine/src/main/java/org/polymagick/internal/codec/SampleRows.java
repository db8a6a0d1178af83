package org.polymagick.internal.codec;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Shape;

/**
 * Rows as plain formats store them: whole bytes for each sample, and the channels of a pixel side by side.
 *
 * @param bytes 1, 2 or 4 for each integer sample; 4 or 8 for a floating-point one
 * @param top the integer that stands for 1, or 0 for floating point
 */
public record SampleRows(int bytes, long top, ByteOrder order) {
    /** Big-endian integers that run to {@code top}, in as few bytes as hold it. */
    public static SampleRows upTo(long top) {
        return new SampleRows(top > 0xFFFF ? 4 : top > 0xFF ? 2 : 1, top, ByteOrder.BIG_ENDIAN);
    }

    /** Big-endian integers of 8, 16 or 32 bits: the fewest that hold that depth. */
    public static SampleRows ofDepth(int depth) {
        return upTo(depth > 16 ? 0xFFFF_FFFFL : depth > 8 ? 0xFFFF : 0xFF);
    }

    /** Big-endian floating-point numbers of 32 or 64 bits. */
    public static SampleRows ofFloats(int bits) {
        return new SampleRows(bits / Byte.SIZE, 0, ByteOrder.BIG_ENDIAN);
    }

    public SampleRows in(ByteOrder other) {
        return new SampleRows(bytes, top, other);
    }

    /** The storage that holds these samples. */
    public SampleType type() {
        return top == 0 ? SampleType.FLOAT : 255 % top == 0 ? SampleType.BYTE : SampleType.SHORT;
    }

    /** Reads {@code count} samples, {@code stride} bytes apart from {@code from}. Those past the end of the data are 0. */
    public void read(ByteBuffer data, long from, int stride, float[] samples, int count) {
        long room = data.limit() - from - bytes;
        int present = room < 0 ? 0 : (int) Math.min(count, room / stride + 1);
        if (top == 0xFF && data.hasArray()) {
            Samples.unpack(data.array(), data.arrayOffset() + (int) from, stride, samples, present);
        } else {
            ByteBuffer ordered = data.duplicate().order(order);
            for (int i = 0; i < present; i++) {
                samples[i] = sample(ordered, (int) from + i * stride);
            }
        }
        Arrays.fill(samples, present, count, 0);
    }

    private float sample(ByteBuffer data, int at) {
        if (top == 0) {
            float value = bytes == Float.BYTES ? data.getFloat(at) : (float) data.getDouble(at);
            return Float.isFinite(value) ? value : 0;
        }
        return of(
                switch (bytes) {
                    case 1 -> Byte.toUnsignedLong(data.get(at));
                    case 2 -> Short.toUnsignedLong(data.getShort(at));
                    default -> Integer.toUnsignedLong(data.getInt(at));
                });
    }

    /** The sample for a stored integer. */
    public float of(long stored) {
        return Samples.ofShort((int) ((Math.min(stored, top) * 0xFFFF + top / 2) / top));
    }

    /** The stored integer for a sample. */
    public long stored(float sample) {
        return (Samples.toShort(Samples.clamp(sample)) * top + 0x7FFF) / 0xFFFF;
    }

    /** Reads one row of pixels whose channels lie side by side. */
    public void readPixels(ByteBuffer data, long from, float[][] row, int channels, int width) {
        for (int c = 0; c < channels; c++) {
            read(data, from + (long) c * bytes, channels * bytes, row[c], width);
        }
    }

    /** The bytes of one row with all its channels side by side. */
    public byte[] pack(float[][] row, Shape shape) {
        return pack(row, IntStream.range(0, shape.channels()).toArray(), shape.width());
    }

    /** The bytes of one channel of a row. */
    public byte[] pack(float[] samples, int width) {
        return pack(new float[][] {samples}, new int[] {0}, width);
    }

    /** The bytes of one row with those channels side by side. */
    public byte[] pack(float[][] row, int[] channels, int width) {
        int stride = channels.length * bytes;
        ByteBuffer out = ByteBuffer.allocate(width * stride).order(order);
        for (int i = 0; i < channels.length; i++) {
            float[] samples = row[channels[i]];
            for (int x = 0, at = i * bytes; x < width; x++, at += stride) {
                put(out, at, samples[x]);
            }
        }
        return out.array();
    }

    private void put(ByteBuffer out, int at, float sample) {
        if (top == 0) {
            out.putFloat(at, sample);
        } else if (bytes == 1) {
            out.put(at, (byte) stored(sample));
        } else if (bytes == 2) {
            out.putShort(at, (short) stored(sample));
        } else {
            out.putInt(at, (int) stored(sample));
        }
    }
}
