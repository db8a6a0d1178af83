package org.polymagick.internal.pixel;

import org.polymagick.internal.simd.Levels;

/** Converts between stored integers and the floats of a row. Always go through here: the floats must match exactly. */
public final class Samples {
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
        return (value & 0xFFFF) * Levels.STEP;
    }

    /** The nearest of 0 to 255, for a sample from 0 to 1. */
    public static int toByte(float sample) {
        return Float.floatToRawIntBits(sample * 255 + Levels.ROUNDER) & 0xFF;
    }

    /** The nearest of 0 to 65535, for a sample from 0 to 1. */
    public static int toShort(float sample) {
        return Float.floatToRawIntBits(sample * 65535 + Levels.ROUNDER) & 0xFFFF;
    }

    /** The value held to the range 0 to 1. */
    public static float clamp(float value) {
        return Math.min(1f, Math.max(0f, value));
    }

    /** Clamps and rounds the first {@code count} values to those that the type can hold. */
    public static void round(float[] samples, int count, SampleType type) {
        if (type != SampleType.FLOAT) {
            Levels.LOOPS.get().round(samples, type == SampleType.BYTE ? 255 : 65535, 0, count);
        }
    }

    /** Reads {@code count} bytes, {@code stride} apart from {@code from}, into the start of {@code samples}. */
    public static void unpack(byte[] bytes, int from, int stride, float[] samples, int count) {
        Levels.LOOPS.get().unpackBytes(bytes, from, stride, samples, 0, count);
    }

    /** Writes the first {@code count} samples as bytes, {@code stride} apart from {@code from}. */
    public static void pack(float[] samples, int count, byte[] bytes, int from, int stride) {
        for (int i = 0, at = from; i < count; i++, at += stride) {
            bytes[at] = (byte) toByte(samples[i]);
        }
    }
}
