package org.polymagick.value;

/** Arithmetic on images that come in pairs, a real part and then an imaginary part. */
public enum ComplexOperator implements Keyword {
    /** The sum of two pairs. */
    ADD,
    /** One pair with its imaginary part negated. */
    CONJUGATE,
    /** The first pair divided by the second. */
    DIVIDE,
    /** One pair as its magnitude and its phase, which is in turns with zero at one half. */
    MAGNITUDE_PHASE,
    /** The product of two pairs. */
    MULTIPLY,
    /** A magnitude and a phase as a real and an imaginary part. */
    REAL_IMAGINARY,
    /** The first pair less the second. */
    SUBTRACT
}
