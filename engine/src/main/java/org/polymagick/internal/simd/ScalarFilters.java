package org.polymagick.internal.simd;

/** Sums of rows are left to the JIT to vectorise. It cannot do that for resampling, where each output starts anywhere. */
class ScalarFilters implements Filters {
    /** Terms in one pass over the row, so that the sum is seldom loaded and stored. */
    private static final int GROUP = 4;

    @Override
    public void sum(Terms terms, float[] out, int from, int to) {
        for (int k = 0; k == 0 || k < terms.size; k += GROUP) {
            addGroup(k == 0 ? terms.scratch(GROUP, to) : out, terms, k, out, from, to);
        }
    }

    private static void addGroup(float[] base, Terms terms, int k, float[] out, int from, int to) {
        add(
                base,
                row(terms, k, from, to),
                weight(terms, k),
                row(terms, k + 1, from, to),
                weight(terms, k + 1),
                row(terms, k + 2, from, to),
                weight(terms, k + 2),
                row(terms, k + 3, from, to),
                weight(terms, k + 3),
                out,
                from,
                to);
    }

    /** Copying a shifted row costs far less than the vectorising that an offset would forfeit. Past the last are zeros. */
    private static float[] row(Terms terms, int k, int from, int to) {
        if (k >= terms.size) {
            return terms.scratch(GROUP, to);
        } else if (terms.shifts[k] == 0) {
            return terms.rows[k];
        }
        float[] copy = terms.scratch(k % GROUP, to);
        System.arraycopy(terms.rows[k], from + terms.shifts[k], copy, from, to - from);
        return copy;
    }

    private static float weight(Terms terms, int k) {
        return k < terms.size ? terms.weights[k] : 0;
    }

    private static void add(
            float[] base,
            float[] a,
            float wa,
            float[] b,
            float wb,
            float[] c,
            float wc,
            float[] d,
            float wd,
            float[] out,
            int from,
            int to) {
        for (int i = from; i < to; i++) {
            out[i] = base[i] + a[i] * wa + b[i] * wb + c[i] * wc + d[i] * wd;
        }
    }

    @Override
    public void resample(Spans spans, float[][] in, float[][] out) {
        resampleFrom(0, spans, in, out);
    }

    /** Channels that go together share each weight and keep the adders busy. */
    static void resampleFrom(int from, Spans spans, float[][] in, float[][] out) {
        int together = in.length >= 3 ? 3 : 0;
        if (together > 0) {
            resampleThree(from, spans, in, out);
        }
        for (int c = together; c < in.length; c++) {
            resampleOne(from, spans, in[c], out[c]);
        }
    }

    private static void resampleOne(int from, Spans spans, float[] in, float[] out) {
        float[] weights = spans.weights;
        int taps = spans.taps;
        for (int x = from; x < spans.first.length; x++) {
            int first = spans.first[x];
            float sum = 0;
            for (int k = 0; k < taps; k++) {
                sum += in[first + k] * weights[x * taps + k];
            }
            out[x] = sum;
        }
    }

    private static void resampleThree(int from, Spans spans, float[][] in, float[][] out) {
        float[] in0 = in[0];
        float[] in1 = in[1];
        float[] in2 = in[2];
        float[] weights = spans.weights;
        int taps = spans.taps;
        for (int x = from; x < spans.first.length; x++) {
            int first = spans.first[x];
            float sum0 = 0;
            float sum1 = 0;
            float sum2 = 0;
            for (int k = 0; k < taps; k++) {
                float weight = weights[x * taps + k];
                sum0 += in0[first + k] * weight;
                sum1 += in1[first + k] * weight;
                sum2 += in2[first + k] * weight;
            }
            out[0][x] = sum0;
            out[1][x] = sum1;
            out[2][x] = sum2;
        }
    }
}
