package org.polymagick.internal.simd;

/** The sums of convolution and resampling. Every sum starts at 0 and takes its terms one after another. */
public interface Filters {
    Twins<Filters> LOOPS = new Twins<>(Filters.class, new ScalarFilters());

    /** Sets that range of {@code out}, which may itself be the first term if that is not shifted. */
    void sum(Terms terms, float[] out, int from, int to);

    /** Resamples each of the rows, which must be filled up with zeros to {@link Spans#reach}. */
    void resample(Spans spans, float[][] in, float[][] out);
}
