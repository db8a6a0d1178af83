package org.polymagick.internal.kernel.resize;

/**
 * Adds up weighted rows of samples, several in each loop so that the sum is seldom loaded and stored. The loops are
 * small and use one index for all arrays, which is what makes the JIT vectorise them.
 */
public final class WeightedSum {
    /** How many rows one call takes. */
    public static final int TERMS = 4;

    private WeightedSum() {}

    /** Sets the first {@code count} of {@code sum} to the weighted rows, or with {@code onTop} adds those to it. */
    public static void of(float[][] rows, float[] weights, boolean onTop, float[] sum, int count) {
        if (onTop) {
            add(rows, weights, sum, count);
        } else {
            set(rows, weights, sum, count);
        }
    }

    private static void set(float[][] rows, float[] weights, float[] sum, int count) {
        float[] a = rows[0];
        float[] b = rows[1];
        float[] c = rows[2];
        float[] d = rows[3];
        float wa = weights[0];
        float wb = weights[1];
        float wc = weights[2];
        float wd = weights[3];
        for (int i = 0; i < count; i++) {
            sum[i] = (a[i] * wa + b[i] * wb) + (c[i] * wc + d[i] * wd);
        }
    }

    private static void add(float[][] rows, float[] weights, float[] sum, int count) {
        float[] a = rows[0];
        float[] b = rows[1];
        float[] c = rows[2];
        float[] d = rows[3];
        float wa = weights[0];
        float wb = weights[1];
        float wc = weights[2];
        float wd = weights[3];
        for (int i = 0; i < count; i++) {
            sum[i] += (a[i] * wa + b[i] * wb) + (c[i] * wc + d[i] * wd);
        }
    }
}
