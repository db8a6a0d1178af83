package org.polymagick.value;

import java.util.List;

/** A distribution of random changes to samples. The figures are shares of the range, at an attenuation of 1. */
public enum Noise implements Keyword {
    /** Adds any amount up to 1/128 either way. */
    UNIFORM,
    /** Adds a normal deviate with a standard deviation of 5/64. */
    GAUSSIAN,
    /** Adds a normal deviate whose standard deviation is a quarter of the sample. */
    MULTIPLICATIVE,
    /** Sets one sample in twenty to black, and as many to white. */
    IMPULSE,
    /** Adds a two-sided exponential deviate with a mean size of 5/128. */
    LAPLACIAN,
    /** Counts photons, of which white has 12.5 on average. */
    POISSON,
    /** Replaces the sample with any value. */
    RANDOM;

    @Override
    public List<String> aliases() {
        return switch (this) {
            case UNIFORM -> List.of("Undefined");
            case MULTIPLICATIVE -> List.of("MultiplicativeGaussian");
            default -> List.of();
        };
    }
}
