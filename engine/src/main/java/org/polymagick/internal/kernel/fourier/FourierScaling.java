package org.polymagick.internal.kernel.fourier;

import org.polymagick.value.Keyword;

/** Which of the two Fourier transforms divides by the number of pixels. */
public enum FourierScaling implements Keyword {
    /** The forward one, so that the centre of a spectrum is the mean level. */
    FORWARD,
    /** The inverse one, so that multiplying spectra convolves without a change of brightness. */
    INVERSE
}
