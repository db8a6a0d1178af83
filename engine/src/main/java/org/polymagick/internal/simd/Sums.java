package org.polymagick.internal.simd;

/** Sums of rows, over the indices from {@code from} up to {@code to}. An output may also be one of the inputs. */
public interface Sums {
    Twins<Sums> LOOPS = new Twins<>(Sums.class, new ScalarSums());

    /** {@code a * weight + offset}. */
    void line(float[] a, float weight, float offset, float[] out, int from, int to);

    /** {@code a * wa + b * wb + offset}. */
    void mix2(float[] a, float wa, float[] b, float wb, float offset, float[] out, int from, int to);

    /** The first three rows times the first three weights, plus the fourth weight. */
    void mix3(float[][] rows, float[] weights, float[] out, int from, int to);

    /** Four rows times four weights. */
    void mix4(float[][] rows, float[] weights, float[] out, int from, int to);

    /** Replaces two rows with their sum and their difference. */
    void butterfly(float[] a, float[] b, int from, int to);

    /** Holds values to a range, to within a rounding error: two absolute values cost less than a minimum and a maximum. */
    void confine(float[] a, float low, float high, int from, int to);
}
