package org.polymagick.internal.simd;

/** Between samples from 0 to 1 and the levels of 8 or 16 bits that stand for them. */
public interface Levels {
    Twins<Levels> LOOPS = new Twins<>(Levels.class, new ScalarLevels());

    /** The sample of a 16-bit level is that level times this. An 8-bit level is first multiplied by 257. */
    float STEP = 1f / 65535;

    /** Adding 1.5 * 2^23 rounds a small float to an integer and leaves that in the low bits; a cast is far slower. */
    float ROUNDER = 12_582_912f;

    /** Clamps samples, and rounds them to the levels from 0 to {@code top}, which is 255 or 65535. */
    void round(float[] samples, float top, int from, int to);

    /** Reads {@code count} bytes, {@code stride} apart from {@code from}, into the samples from {@code at}. */
    void unpackBytes(byte[] bytes, int from, int stride, float[] samples, int at, int count);

    void unpackShorts(short[] shorts, int from, float[] samples, int at, int count);

    /** Writes samples from 0 to 1 as their nearest levels. */
    void packShorts(float[] samples, int from, short[] shorts, int at, int count);
}
