package org.polymagick.internal.simd;

/** The JIT vectorises only the rounding, since it does not convert between types. */
class ScalarLevels implements Levels {
    private static final float[] OF_BYTE = new float[256];

    static {
        for (int i = 0; i < OF_BYTE.length; i++) {
            OF_BYTE[i] = i * 257 * STEP;
        }
    }

    @Override
    public void round(float[] samples, float top, int from, int to) {
        float toShort = 65535 / top;
        for (int i = from; i < to; i++) {
            samples[i] = (Math.min(1f, Math.max(0f, samples[i])) * top + ROUNDER - ROUNDER) * toShort * STEP;
        }
    }

    @Override
    public void unpackBytes(byte[] bytes, int from, int stride, float[] samples, int at, int count) {
        for (int i = 0, next = from; i < count; i++, next += stride) {
            samples[at + i] = OF_BYTE[bytes[next] & 0xFF];
        }
    }

    @Override
    public void unpackShorts(short[] shorts, int from, float[] samples, int at, int count) {
        for (int i = 0; i < count; i++) {
            samples[at + i] = (shorts[from + i] & 0xFFFF) * STEP;
        }
    }

    @Override
    public void packShorts(float[] samples, int from, short[] shorts, int at, int count) {
        for (int i = 0; i < count; i++) {
            shorts[at + i] = (short) Float.floatToRawIntBits(samples[from + i] * 65535 + ROUNDER);
        }
    }
}
