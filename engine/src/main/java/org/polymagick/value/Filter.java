package org.polymagick.value;

import java.util.List;

/** How neighbouring pixels are weighted when an image is resized or distorted. */
public enum Filter implements Keyword {
    /** The nearest pixel. */
    POINT,
    /** The plain mean of the pixels that are covered. */
    BOX,
    /** Linear interpolation. */
    TRIANGLE,
    /** The cubic with B = 0 and C = 0, which is flat at each pixel. */
    HERMITE,
    /** Sinc in a Hann window. */
    HANN,
    /** Sinc in a Hamming window. */
    HAMMING,
    /** Sinc in a Blackman window. */
    BLACKMAN,
    /** A Gaussian whose sigma is half a pixel. */
    GAUSSIAN,
    /** The quadratic B-spline. */
    QUADRATIC,
    /** The same as {@link #SPLINE}. */
    CUBIC,
    /** Catmull and Rom's interpolating cubic. */
    CATROM,
    /** Mitchell and Netravali's cubic, which trades ringing against blur. */
    MITCHELL,
    /** The circular counterpart of sinc, with three lobes and no window. */
    JINC,
    /** Four lobes of sinc with no window. */
    SINC,
    /** The same as {@link #SINC}. */
    SINC_FAST,
    /** Sinc in a Kaiser window. */
    KAISER,
    /** Sinc in a parabolic window. */
    WELCH,
    /** Sinc in a B-spline window. */
    PARZEN,
    /** Sinc in a Bohman window. */
    BOHMAN,
    /** Sinc in a triangular window. */
    BARTLETT,
    /** Interpolation by a polynomial through the nearest pixels. */
    LAGRANGE,
    /** Three lobes of sinc in a sinc window: sharp, with slight ringing. */
    LANCZOS,
    /** {@link #LANCZOS}, narrowed a little for distortion. */
    LANCZOS_SHARP,
    /** Two lobes of sinc in a sinc window. */
    LANCZOS2,
    /** {@link #LANCZOS2}, narrowed a little for distortion. */
    LANCZOS2_SHARP,
    /** A cubic near {@link #MITCHELL} that is tuned for distortion. */
    ROBIDOUX,
    /** A sharper {@link #ROBIDOUX}. */
    ROBIDOUX_SHARP,
    /** Sinc in a cosine window. */
    COSINE,
    /** The cubic B-spline: soft, with no ringing. */
    SPLINE,
    /** {@link #LANCZOS}, narrowed for distortion to a radius of whole pixels. */
    LANCZOS_RADIUS,
    /** The interpolating natural spline through four pixels. */
    CUBIC_SPLINE,
    /** Costella's quadratic B-spline with three taps of sharpening. */
    MAGIC_KERNEL_SHARP2013,
    /** Costella's quadratic B-spline with seven taps of sharpening. */
    MAGIC_KERNEL_SHARP2021;

    @Override
    public List<String> aliases() {
        return switch (this) {
            case HANN -> List.of("Hanning");
            case JINC -> List.of("Bessel");
            case WELCH -> List.of("Welsh");
            default -> List.of();
        };
    }
}
