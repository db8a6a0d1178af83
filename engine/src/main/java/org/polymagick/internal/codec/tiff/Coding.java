package org.polymagick.internal.codec.tiff;

import java.nio.ByteOrder;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Samples;

/**
 * How samples lie in a row's bytes. Whole bytes follow the file's order; other sizes are packed from the highest bit.
 * A signed integer runs from its least value, which is 0 in an image, to its greatest.
 */
record Coding(int bits, SampleFormat format, ByteOrder order) {
    private static final int HALF_FRACTION_BITS = 10;
    private static final int HALF_BIAS = 15;
    private static final float LARGEST_HALF = 65_504;

    boolean isFloat() {
        return format == SampleFormat.FLOATING_POINT;
    }

    /** Whether such samples can be read. */
    boolean isKnown() {
        return isFloat()
                ? bits == 16 || bits == 24 || bits == 32 || bits == 64
                : (bits >= 1 && bits <= 32) || bits == 64;
    }

    /** The storage that holds them. */
    SampleType type() {
        return isFloat() ? SampleType.FLOAT : Byte.SIZE % bits == 0 ? SampleType.BYTE : SampleType.SHORT;
    }

    /** The integer that stands for 1. */
    double top() {
        return Math.scalb(1.0, bits) - 1;
    }

    long bytes(long samples) {
        return (samples * bits + 7) / 8;
    }

    /** Reads the samples of indexes {@code first}, {@code first + stride} and so on, from {@code from} to {@code to}. */
    void read(byte[] line, int first, int stride, float[] out, int from, int to) {
        boolean plain = format == SampleFormat.UNSIGNED;
        if (plain && bits == Byte.SIZE) {
            for (int x = from, i = first; x < to; x++, i += stride) {
                out[x] = Samples.ofByte(line[i]);
            }
        } else if (plain && bits == Short.SIZE) {
            int high = order.equals(ByteOrder.BIG_ENDIAN) ? 0 : 1;
            for (int x = from, i = 2 * first; x < to; x++, i += 2 * stride) {
                out[x] = Samples.ofShort(line[i + high] << 8 | (line[i + 1 - high] & 0xFF));
            }
        } else if (plain && Byte.SIZE % bits == 0) {
            readPartsOfBytes(line, first, stride, out, from, to);
        } else {
            for (int x = from, i = first; x < to; x++, i += stride) {
                out[x] = sample(stored(line, i));
            }
        }
    }

    private void readPartsOfBytes(byte[] line, int first, int stride, float[] out, int from, int to) {
        int mask = (1 << bits) - 1;
        int scale = 0xFF / mask;
        for (int x = from, at = first * bits; x < to; x++, at += stride * bits) {
            out[x] = Samples.ofByte((line[at >> 3] >> (8 - bits - (at & 7)) & mask) * scale);
        }
    }

    /** Writes the samples from {@code from} to {@code to} at such indexes of a line whose bytes are zero there. */
    void write(float[] samples, int from, int to, byte[] line, int first, int stride) {
        if (format == SampleFormat.UNSIGNED && bits == Byte.SIZE) {
            for (int x = from, i = first; x < to; x++, i += stride) {
                line[i] = (byte) Samples.toByte(Samples.clamp(samples[x]));
            }
            return;
        }
        double top = top();
        for (int x = from, i = first; x < to; x++, i += stride) {
            store(line, i, isFloat() ? floatBits(samples[x]) : integer(samples[x], top));
        }
    }

    /** The bits of one sample. */
    long stored(byte[] line, int index) {
        long value = 0;
        if (bits % Byte.SIZE == 0) {
            for (int i = 0; i < bits / Byte.SIZE; i++) {
                value = value << 8 | (line[byteOf(index, i)] & 0xFF);
            }
            return value;
        }
        int end = (index + 1) * bits;
        for (int at = (end - bits) >> 3; at <= (end - 1) >> 3; at++) {
            value = value << 8 | (line[at] & 0xFF);
        }
        return value >> (-end & 7) & ((1L << bits) - 1);
    }

    /** Sets the bits of one sample. Unless they are whole bytes, they must be zero so far. */
    void store(byte[] line, int index, long value) {
        if (bits % Byte.SIZE == 0) {
            for (int i = 0; i < bits / Byte.SIZE; i++) {
                line[byteOf(index, i)] = (byte) (value >> (bits - 8 - 8 * i));
            }
            return;
        }
        int end = (index + 1) * bits;
        long rest = value << (-end & 7);
        for (int at = (end - 1) >> 3; rest != 0; at--, rest >>= 8) {
            line[at] |= (byte) rest;
        }
    }

    /** Where a byte of a sample lies; rank 0 is the most significant. */
    int byteOf(int index, int rank) {
        int size = bits / Byte.SIZE;
        return index * size + (order.equals(ByteOrder.BIG_ENDIAN) ? rank : size - 1 - rank);
    }

    private float sample(long stored) {
        if (isFloat()) {
            float value =
                    switch (bits) {
                        case Double.SIZE -> (float) Double.longBitsToDouble(stored);
                        case Float.SIZE -> Float.intBitsToFloat((int) stored);
                        default -> shortFloat((int) stored, bits == Short.SIZE ? HALF_FRACTION_BITS : Short.SIZE);
                    };
            return Float.isFinite(value) ? value : 0;
        }
        int kept = Math.min(bits, Integer.SIZE);
        double level = (double) ((stored ^ signBit()) >>> (bits - kept)) / ((1L << kept) - 1);
        return Samples.ofShort((int) (level * 0xFFFF + 0.5));
    }

    /** A float of 16 or 24 bits, which are laid out as IEEE 754's (TIFF Technical Note 3). */
    private float shortFloat(int stored, int fractionBits) {
        int greatest = (1 << (bits - 1 - fractionBits)) - 1;
        int exponent = stored >> fractionBits & greatest;
        int fraction = (stored & ((1 << fractionBits) - 1)) | (exponent == 0 ? 0 : 1 << fractionBits);
        float size = Math.scalb((float) fraction, Math.max(1, exponent) - greatest / 2 - fractionBits);
        return exponent == greatest ? Float.NaN : stored >> (bits - 1) == 0 ? size : -size;
    }

    private long floatBits(float sample) {
        if (bits == Float.SIZE) {
            return Float.floatToIntBits(sample);
        }
        float size = Math.min(Math.abs(sample), LARGEST_HALF);
        int exponent = Math.max(Math.getExponent(size), 1 - HALF_BIAS);
        // The implied 1 of the fraction, and any carry from rounding it, add to the exponent.
        int fraction = Math.round(Math.scalb(size, HALF_FRACTION_BITS - exponent));
        return (sample < 0 ? 0x8000L : 0) + ((exponent + HALF_BIAS - 1L) << HALF_FRACTION_BITS) + fraction;
    }

    private long integer(float sample, double top) {
        return (long) (Samples.toShort(Samples.clamp(sample)) * top / 0xFFFF + 0.5) ^ signBit();
    }

    private long signBit() {
        return format == SampleFormat.SIGNED ? 1L << (bits - 1) : 0;
    }
}
