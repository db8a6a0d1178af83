package org.polymagick.internal.kernel.compose;

/** The arithmetic of a compose operator, on a run of pixels. Several threads use one at the same time. */
@FunctionalInterface
public interface Blend {
    /**
     * Puts the result in {@code destination}. Both rows have the same colour channels and then alpha, and their arrays
     * are exactly as long as the run. Colours are not multiplied by alpha, and are amounts of light even in CMYK. The
     * source's row may be overwritten.
     */
    void apply(float[][] source, float[][] destination);
}
