package org.polymagick.internal.simd;

/** Each loop is small and uses one index throughout, which is what the JIT vectorises. */
class ScalarSums implements Sums {
    @Override
    public void line(float[] a, float weight, float offset, float[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] = a[i] * weight + offset;
        }
    }

    @Override
    public void mix2(float[] a, float wa, float[] b, float wb, float offset, float[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] = a[i] * wa + b[i] * wb + offset;
        }
    }

    @Override
    public void mix3(float[][] rows, float[] weights, float[] out, int from, int to) {
        float[] a = rows[0];
        float[] b = rows[1];
        float[] c = rows[2];
        float wa = weights[0];
        float wb = weights[1];
        float wc = weights[2];
        float offset = weights[3];
        for (int i = from; i < to; i++) {
            out[i] = (a[i] * wa + b[i] * wb) + (c[i] * wc + offset);
        }
    }

    @Override
    public void mix4(float[][] rows, float[] weights, float[] out, int from, int to) {
        float[] a = rows[0];
        float[] b = rows[1];
        float[] c = rows[2];
        float[] d = rows[3];
        float wa = weights[0];
        float wb = weights[1];
        float wc = weights[2];
        float wd = weights[3];
        for (int i = from; i < to; i++) {
            out[i] = (a[i] * wa + b[i] * wb) + (c[i] * wc + d[i] * wd);
        }
    }

    @Override
    public void butterfly(float[] a, float[] b, int from, int to) {
        for (int i = from; i < to; i++) {
            float first = a[i];
            float second = b[i];
            a[i] = first + second;
            b[i] = first - second;
        }
    }

    @Override
    public void confine(float[] a, float low, float high, int from, int to) {
        float sum = low + high;
        for (int i = from; i < to; i++) {
            a[i] = (Math.abs(a[i] - low) - Math.abs(a[i] - high) + sum) * 0.5f;
        }
    }
}
