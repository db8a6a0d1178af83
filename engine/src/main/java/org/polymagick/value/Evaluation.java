package org.polymagick.value;

import java.util.List;

/** Arithmetic between a sample and a number. Levels run from 0 to 65535; {@code u} is the sample from 0 to 1. */
public enum Evaluation implements Keyword {
    /** The size of the sum. */
    ABS,
    /** The sum. */
    ADD,
    /** The sum, wrapped round into the range. */
    ADD_MODULUS,
    /** The bits that both have. */
    AND,
    /** A cosine wave with that many cycles over the range. */
    COSINE,
    /** The sample over the number. */
    DIVIDE,
    /** {@code exp(number * u)}. */
    EXPONENTIAL,
    /** Gaussian noise of that strength. */
    GAUSSIAN_NOISE,
    /** Black and white specks, as many as the number says. */
    IMPULSE_NOISE,
    /** Undoes {@link #LOG}. */
    INVERSE_LOG,
    /** Laplacian noise of that strength. */
    LAPLACIAN_NOISE,
    /** The sample doubled that many times. */
    LEFT_SHIFT,
    /** {@code log(1 + number * u) / log(1 + number)}. */
    LOG,
    /** The greater. */
    MAX,
    /** The mean. */
    MEAN,
    /** The median, which of two is the mean. */
    MEDIAN,
    /** The lesser. */
    MIN,
    /** Noise that grows with the sample. */
    MULTIPLICATIVE_NOISE,
    /** The product. */
    MULTIPLY,
    /** The bits that either has. */
    OR,
    /** Photon noise, which a greater number makes finer. */
    POISSON_NOISE,
    /** {@code u} to that power. */
    POW,
    /** The sample halved that many times. */
    RIGHT_SHIFT,
    /** The root of the mean of the squares. */
    ROOT_MEAN_SQUARE,
    /** The number. */
    SET,
    /** A sine wave with that many cycles over the range. */
    SINE,
    /** The sample minus the number. */
    SUBTRACT,
    /** The same as {@link #ADD}. */
    SUM,
    /** White above the number, else black. */
    THRESHOLD,
    /** Black up to the number. */
    THRESHOLD_BLACK,
    /** White above the number. */
    THRESHOLD_WHITE,
    /** Uniform noise of that strength. */
    UNIFORM_NOISE,
    /** The bits that only one has. */
    XOR;

    @Override
    public List<String> aliases() {
        return switch (this) {
            case COSINE -> List.of("Cos");
            case EXPONENTIAL -> List.of("Exp");
            case POW -> List.of("Power");
            case ROOT_MEAN_SQUARE -> List.of("RMS");
            case SINE -> List.of("Sin");
            default -> List.of();
        };
    }
}
