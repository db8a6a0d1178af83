package org.polymagick.internal.simd;

/** The JIT vectorises neither loop, because input and output move at different rates. */
class ScalarPairs implements Pairs {
    static final float QUARTER = 0.25f;

    @Override
    public void halve(float[] in, float weight, float[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] = (in[2 * i] + in[2 * i + 1]) * weight;
        }
    }

    @Override
    public void interpolate(float[] in, float[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            float left = in[i];
            float right = in[i + 1];
            out[2 * i + 1] = (right - left) * QUARTER + left;
            out[2 * i + 2] = (left - right) * QUARTER + right;
        }
    }
}
