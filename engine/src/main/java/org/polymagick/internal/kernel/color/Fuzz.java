package org.polymagick.internal.kernel.color;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Level;

/**
 * Tells whether two pixels count as one colour. Their distance squared is the mean square difference of the colour
 * channels, scaled by both alphas, plus the square difference of the alphas. So all transparent pixels are alike, and
 * two greys are as far apart as their levels.
 */
public final class Fuzz {
    /** With no fuzz, samples that round to the same 16 bits still match. */
    private static final double LEAST = Math.sqrt(0.25 / 3) / Level.QUANTUM;

    private final float limit;
    private final int colors;
    private final boolean alpha;

    /** A match within that distance, for pixels of that layout. */
    public Fuzz(Level distance, Shape layout) {
        if (distance.unit() < 0) {
            throw new IllegalArgumentException("the fuzz cannot be negative");
        }
        // The margin keeps a difference of exactly the fuzz inside it, whichever way the floats round.
        double reach = distance.unit() + LEAST;
        this.limit = (float) (reach * reach);
        this.colors = layout.colors();
        this.alpha = layout.alpha();
    }

    /** A match for the image's pixels, within {@code distance} or else the image's own {@code fuzz}. */
    public static Fuzz of(Image image, @Nullable Level distance) {
        return new Fuzz(image.get(Keys.FUZZ, distance), image.shape());
    }

    /** Whether the pixel at index {@code x} of the row matches the target, which has a sample for each channel. */
    public boolean matches(float[][] row, int x, float[] target) {
        float distance = 0;
        float scale = 1;
        if (alpha) {
            distance = square(row[colors][x] - target[colors]);
            scale = row[colors][x] * target[colors];
        }
        if (colors == 1) {
            return distance + scale * square(row[0][x] - target[0]) <= limit;
        }
        if (colors == 4) {
            // Black hides the other inks, as transparency hides colour.
            distance += scale * square(row[3][x] - target[3]);
            scale *= (1 - row[3][x]) * (1 - target[3]);
        }
        float sum = square(row[0][x] - target[0]) + square(row[1][x] - target[1]) + square(row[2][x] - target[2]);
        return distance + scale * sum / 3 <= limit;
    }

    private static float square(float value) {
        return value * value;
    }
}
