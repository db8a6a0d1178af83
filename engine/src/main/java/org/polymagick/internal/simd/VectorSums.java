package org.polymagick.internal.simd;

import static jdk.incubator.vector.FloatVector.fromArray;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** Takes whole vectors, and leaves the remainder to the scalar loops. */
final class VectorSums extends ScalarSums {
    private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
    private static final int LANES = FLOATS.length();

    @Override
    public void line(float[] a, float weight, float offset, float[] out, int from, int to) {
        int i = from;
        for (; i <= to - LANES; i += LANES) {
            fromArray(FLOATS, a, i).mul(weight).add(offset).intoArray(out, i);
        }
        super.line(a, weight, offset, out, i, to);
    }

    @Override
    public void mix2(float[] a, float wa, float[] b, float wb, float offset, float[] out, int from, int to) {
        int i = from;
        for (; i <= to - LANES; i += LANES) {
            fromArray(FLOATS, a, i)
                    .mul(wa)
                    .add(fromArray(FLOATS, b, i).mul(wb))
                    .add(offset)
                    .intoArray(out, i);
        }
        super.mix2(a, wa, b, wb, offset, out, i, to);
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
        int i = from;
        for (; i <= to - LANES; i += LANES) {
            fromArray(FLOATS, a, i)
                    .mul(wa)
                    .add(fromArray(FLOATS, b, i).mul(wb))
                    .add(fromArray(FLOATS, c, i).mul(wc).add(offset))
                    .intoArray(out, i);
        }
        super.mix3(rows, weights, out, i, to);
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
        int i = from;
        for (; i <= to - LANES; i += LANES) {
            fromArray(FLOATS, a, i)
                    .mul(wa)
                    .add(fromArray(FLOATS, b, i).mul(wb))
                    .add(fromArray(FLOATS, c, i)
                            .mul(wc)
                            .add(fromArray(FLOATS, d, i).mul(wd)))
                    .intoArray(out, i);
        }
        super.mix4(rows, weights, out, i, to);
    }

    @Override
    public void butterfly(float[] a, float[] b, int from, int to) {
        int i = from;
        for (; i <= to - LANES; i += LANES) {
            FloatVector first = fromArray(FLOATS, a, i);
            FloatVector second = fromArray(FLOATS, b, i);
            first.add(second).intoArray(a, i);
            first.sub(second).intoArray(b, i);
        }
        super.butterfly(a, b, i, to);
    }

    @Override
    public void confine(float[] a, float low, float high, int from, int to) {
        float sum = low + high;
        int i = from;
        for (; i <= to - LANES; i += LANES) {
            FloatVector value = fromArray(FLOATS, a, i);
            value.sub(low).abs().sub(value.sub(high).abs()).add(sum).mul(0.5f).intoArray(a, i);
        }
        super.confine(a, low, high, i, to);
    }
}
