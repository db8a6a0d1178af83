package org.polymagick.value;

/** A formula of a sample from 0 to 1, with parameters. */
public enum ToneFunction implements Keyword {
    /** Its parameters are the coefficients, from the highest power down. */
    POLYNOMIAL,
    /** Its parameters are the frequency, the phase in degrees (0), the amplitude (0.5) and the bias (0.5). */
    SINUSOID,
    /** Its parameters are the width, the centre (0.5), the range (1) and the bias (0.5). */
    ARC_SIN,
    /** Its parameters are the slope, the centre (0.5), the range (1) and the bias (0.5). */
    ARC_TAN
}
