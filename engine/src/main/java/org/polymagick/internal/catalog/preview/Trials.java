package org.polymagick.internal.catalog.preview;

import java.util.List;
import org.polymagick.value.PreviewType;
import org.polymagick.value.Size;

/** The strengths at which each effect is previewed. */
final class Trials {
    /** Percentages on both sides of the unchanged picture, which stands in the middle. */
    private static final int[] SHARES = {20, 40, 60, 80, 120, 140, 160, 180};

    private static final double[] GAMMAS = {0.2, 0.4, 0.6, 0.8, 1.4, 1.8, 2.2, 3};
    private static final int[] QUALITIES = {5, 10, 20, 30, 45, 60, 75, 90};
    private static final List<String> NOISES =
            List.of("Uniform", "Gaussian", "Multiplicative", "Impulse", "Laplacian", "Poisson", "Random");

    private Trials() {}

    /** The trial at a step from 1 to 8, for a picture of that size. */
    static Trial of(PreviewType type, int step, Size size) {
        int share = SHARES[step - 1];
        double half = step / 2.0;
        return switch (type) {
            case ROTATE -> Trial.of("Rotate", "degrees", 40 * step);
            case SHEAR -> Trial.of("Shear", "x", 3 * step, "y", 5 * step);
            case ROLL -> Trial.of("Roll", "x", step * size.width() / 9, "y", step * size.height() / 9);
            case HUE -> Trial.of("Modulate", "hue", share);
            case SATURATION -> Trial.of("Modulate", "saturation", share);
            case BRIGHTNESS -> Trial.of("Modulate", "brightness", share);
            case GAMMA -> Trial.of("Gamma", "gamma", GAMMAS[step - 1]);
            case SPIFF -> Trial.of("Contrast", "sharpen", true).repeated(step);
            case DULL -> Trial.of("Contrast", "sharpen", false).repeated(step);
            case GRAYSCALE -> Trial.of("Quantize", "colors", 1 << step, "colorspace", "Gray");
            case QUANTIZE -> Trial.of("Quantize", "colors", 1 << step);
            case DESPECKLE -> Trial.of("Despeckle").repeated(step);
            case REDUCE_NOISE -> Trial.of("ReduceNoise", "geometry", (2 * step + 1) + "x" + (2 * step + 1));
            case ADD_NOISE ->
                step <= NOISES.size()
                        ? Trial.of("AddNoise", "noise", NOISES.get(step - 1))
                        : Trial.of("AddNoise", "noise", "Gaussian").repeated(4);
            case SHARPEN -> Trial.of("Sharpen", "sigma", half);
            case BLUR -> Trial.of("Blur", "sigma", half);
            case THRESHOLD -> Trial.of("Threshold", "threshold", (10 * step + 5) + "%");
            case EDGE_DETECT -> Trial.of("Edge", "radius", step);
            case SPREAD -> Trial.of("Spread", "radius", step);
            case SOLARIZE -> Trial.of("Solarize", "threshold", (10 * step + 5) + "%");
            case SHADE -> Trial.of("Shade", "geometry", (45 * (step - 1)) + "x30", "gray", true);
            case RAISE -> Trial.of("Raise", "width", size.width() * step / 40, "height", size.height() * step / 40);
            case SEGMENT -> Trial.of("Segment", "geometry", half + "x" + half);
            case SWIRL -> Trial.of("Swirl", "degrees", 45 * step);
            case IMPLODE -> Trial.of("Implode", "amount", (share - 100) / 100.0);
            case WAVE -> Trial.of("Wave", "geometry", step + "x" + (10 * step));
            case OIL_PAINT -> Trial.of("OilPaint", "radius", step);
            case CHARCOAL -> Trial.of("Charcoal", "sigma", half);
            case JPEG -> Trial.ofJpeg(QUALITIES[step - 1]);
        };
    }
}
