package org.polymagick.internal.pixel;

/** Converts between stored integers and the floats of a row. Always go through here: the floats must match exactly. */
public final class Samples {
    private static final float STEP = 1f / 65535;

    /** Adding 1.5 * 2^23 rounds a small float to an integer and leaves that in the low bits; a cast is far slower. */
    private static final float ROUNDER = 12_582_912f;

    private static final float[] OF_BYTE = new float[256];

    static {
        for (int i = 0; i < OF_BYTE.length; i++) {
            OF_BYTE[i] = ofShort(i * 257);
        }
    }

    private Samples() {}

    /** The sample for the low 8 bits of {@code value}. */
    public static float ofByte(int value) {
        return OF_BYTE[value & 0xFF];
    }

    /** The sample for the low 16 bits of {@code value}. */
    public static float ofShort(int value) {
        return (value & 0xFFFF) * STEP;
    }

    /** The nearest of 0 to 255, for a sample from 0 to 1. */
    public static int toByte(float sample) {
        return Float.floatToRawIntBits(sample * 255 + ROUNDER) & 0xFF;
    }

    /** The nearest of 0 to 65535, for a sample from 0 to 1. */
    public static int toShort(float sample) {
        return Float.floatToRawIntBits(sample * 65535 + ROUNDER) & 0xFFFF;
    }

    /** The value held to the range 0 to 1. */
    public static float clamp(float value) {
        return Math.min(1f, Math.max(0f, value));
    }

    /** Clamps and rounds the first {@code count} values to those that the type can hold. */
    public static void round(float[] samples, int count, SampleType type) {
        if (type == SampleType.FLOAT) {
            return;
        }
        float levels = type == SampleType.BYTE ? 255 : 65535;
        float toShort = 65535 / levels;
        for (int i = 0; i < count; i++) {
            samples[i] = (clamp(samples[i]) * levels + ROUNDER - ROUNDER) * toShort * STEP;
        }
    }

    /** Reads {@code count} bytes, {@code stride} apart from {@code from}, into the start of {@code samples}. */
    public static void unpack(byte[] bytes, int from, int stride, float[] samples, int count) {
        for (int i = 0, at = from; i < count; i++, at += stride) {
            samples[i] = ofByte(bytes[at]);
        }
    }

    /** Writes the first {@code count} samples as bytes, {@code stride} apart from {@code from}. */
    public static void pack(float[] samples, int count, byte[] bytes, int from, int stride) {
        for (int i = 0, at = from; i < count; i++, at += stride) {
            bytes[at] = (byte) toByte(samples[i]);
        }
    }
}
