package org.polymagick.internal.kernel.compose;

/**
 * Blends each colour channel by itself, as in the W3C's "Compositing and Blending": the mode gives the colour where both
 * images cover the pixel, and each image shows unchanged where only it does.
 */
public record SeparableBlend(Mode mode) implements Blend {
    /** A blend of two opaque samples. It may leave the range from 0 to 1. */
    @FunctionalInterface
    public interface Mode {
        float apply(float source, float destination);
    }

    @Override
    public void apply(float[][] source, float[][] destination) {
        int colors = source.length - 1;
        float[] sourceAlpha = source[colors];
        float[] destinationAlpha = destination[colors];
        for (int c = 0; c < colors; c++) {
            mix(source[c], sourceAlpha, destination[c], destinationAlpha);
        }
        for (int x = 0; x < sourceAlpha.length; x++) {
            destinationAlpha[x] += sourceAlpha[x] * (1 - destinationAlpha[x]);
        }
    }

    private void mix(float[] source, float[] sourceAlpha, float[] destination, float[] destinationAlpha) {
        for (int x = 0; x < source.length; x++) {
            float both = sourceAlpha[x] * destinationAlpha[x];
            float sourceOnly = sourceAlpha[x] - both;
            float destinationOnly = destinationAlpha[x] - both;
            float sum = both * mode.apply(source[x], destination[x])
                    + sourceOnly * source[x]
                    + destinationOnly * destination[x];
            destination[x] = sum / (both + sourceOnly + destinationOnly + Float.MIN_NORMAL);
        }
    }
}
