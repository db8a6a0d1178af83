package org.polymagick.internal.kernel.compose;

/**
 * Blends each colour channel by itself, as in the W3C's "Compositing and Blending": the mode gives the colour where both
 * images cover the pixel, and each image shows unchanged where only it does.
 */
public record SeparableBlend(Mode mode) implements Blend {
    private static final Blend OVER = new PorterDuff(1, 0, 1, -1);

    /** A blend of two opaque samples. It may leave the range from 0 to 1. */
    @FunctionalInterface
    public interface Mode {
        float apply(float source, float destination);

        /** Gives the source the blended colour as far as the destination lies behind it. It then goes over that. */
        default void tint(float[] source, float[] destination, float[] destinationAlpha) {
            for (int x = 0; x < source.length; x++) {
                source[x] += (apply(source[x], destination[x]) - source[x]) * destinationAlpha[x];
            }
        }
    }

    /** The modes of the form {@code a * source * destination + b * source + c * destination + d}. */
    record Bilinear(float a, float b, float c, float d) implements Mode {
        @Override
        public float apply(float source, float destination) {
            return (a * destination + b) * source + c * destination + d;
        }

        /** In a loop of its own the JIT sees one formula, and vectorises it. */
        @Override
        public void tint(float[] source, float[] destination, float[] destinationAlpha) {
            for (int x = 0; x < source.length; x++) {
                source[x] += (apply(source[x], destination[x]) - source[x]) * destinationAlpha[x];
            }
        }
    }

    @Override
    public void apply(float[][] source, float[][] destination) {
        int colors = source.length - 1;
        for (int c = 0; c < colors; c++) {
            mode.tint(source[c], destination[c], destination[colors]);
        }
        OVER.apply(source, destination);
    }
}
