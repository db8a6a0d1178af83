package org.polymagick.internal.simd;

/** Between a row and one of half its width, as chroma is subsampled. */
public interface Pairs {
    Twins<Pairs> LOOPS = new Twins<>(Pairs.class, new ScalarPairs());

    /** Output {@code i}, from {@code from} up to {@code to}, is the sum of inputs {@code 2i} and {@code 2i + 1}, weighted. */
    void halve(float[] in, float weight, float[] out, int from, int to);

    /**
     * Outputs {@code 2i + 1} and {@code 2i + 2} lie a quarter and three quarters of the way from input {@code i} to the
     * next, for each {@code i} from {@code from} up to {@code to}.
     */
    void interpolate(float[] in, float[] out, int from, int to);
}
