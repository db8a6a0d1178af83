package org.polymagick.internal.codec.jpeg;

/** Sums of whole rows. Each loop is small and uses one index throughout, which is what the JIT vectorises. */
final class RowArithmetic {
    /** Samples are centred on zero (A.3.1): this one stands for the byte 128. */
    static final float CENTRE = 128 / 255f;

    private RowArithmetic() {}

    static void scale(float[] a, float weight, float[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] * weight;
        }
    }

    /** {@code a * weight + offset}. */
    static void line(float[] a, float weight, float offset, float[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] * weight + offset;
        }
    }

    /** {@code a * wa + b * wb + offset}. */
    static void mix(float[] a, float wa, float[] b, float wb, float offset, float[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] * wa + b[i] * wb + offset;
        }
    }

    /** The first three rows times the first three weights, plus the fourth weight. */
    static void mix3(float[][] rows, float[] weights, float[] out, int count) {
        float[] a = rows[0];
        float[] b = rows[1];
        float[] c = rows[2];
        float wa = weights[0];
        float wb = weights[1];
        float wc = weights[2];
        float offset = weights[3];
        for (int i = 0; i < count; i++) {
            out[i] = a[i] * wa + b[i] * wb + (c[i] * wc + offset);
        }
    }

    /** Four rows times four weights. */
    static void mix4(float[][] rows, float[] weights, float[] out, int count) {
        float[] a = rows[0];
        float[] b = rows[1];
        float[] c = rows[2];
        float[] d = rows[3];
        float wa = weights[0];
        float wb = weights[1];
        float wc = weights[2];
        float wd = weights[3];
        for (int i = 0; i < count; i++) {
            out[i] = a[i] * wa + b[i] * wb + (c[i] * wc + d[i] * wd);
        }
    }

    /** Replaces two rows with their sum and their difference. */
    static void butterfly(float[] a, float[] b, int count) {
        for (int i = 0; i < count; i++) {
            float first = a[i];
            float second = b[i];
            a[i] = first + second;
            b[i] = first - second;
        }
    }

    /** Holds centred samples to the range of a byte. Two absolute values cost less than a minimum and a maximum. */
    static void clamp(float[] a, int count) {
        for (int i = 0; i < count; i++) {
            a[i] = 0.5f * (Math.abs(a[i] + CENTRE) - Math.abs(a[i] - (1 - CENTRE)) + (1 - 2 * CENTRE));
        }
    }
}
