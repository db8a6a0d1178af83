package org.polymagick.internal.kernel.compose;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.color.Fuzz;
import org.polymagick.internal.kernel.space.LumaWeights;

/** The operators that judge a pixel as a whole, by its brightness or its likeness to the other. */
final class PixelBlends {
    private PixelBlends() {}

    static void bumpmap(float[][] source, float[][] destination) {
        int colors = source.length - 1;
        for (int x = 0; x < source[0].length; x++) {
            float shade = 1 + source[colors][x] * (intensity(source, x) - 1);
            for (int c = 0; c < colors; c++) {
                destination[c][x] *= shade;
            }
        }
    }

    /** Keeps the lighter or the darker pixel, each weighted by its alpha. */
    static Blend byIntensity(boolean lighter) {
        return (source, destination) -> {
            int colors = source.length - 1;
            for (int x = 0; x < source[0].length; x++) {
                float lead =
                        source[colors][x] * intensity(source, x) - destination[colors][x] * intensity(destination, x);
                if (lighter ? lead > 0 : lead < 0) {
                    ChannelCopy.pixel(source, destination, x);
                }
            }
        };
    }

    /** Leaves opaque what differs from the source by more than the image's fuzz, and all else transparent. */
    static Blend changeMask(Image image) {
        Fuzz fuzz = new Fuzz(image.get(Keys.FUZZ), image.shape().withAlpha(true));
        int colors = image.shape().colors();
        return (source, destination) -> {
            float[] pixel = new float[colors + 1];
            // Fuzz compares inks.
            Overlay.invertInks(source);
            Overlay.invertInks(destination);
            for (int x = 0; x < source[0].length; x++) {
                for (int c = 0; c <= colors; c++) {
                    pixel[c] = source[c][x];
                }
                destination[colors][x] = destination[colors][x] < 0.5f || fuzz.matches(destination, x, pixel) ? 0 : 1;
            }
            Overlay.invertInks(destination);
        };
    }

    static float intensity(float[][] row, int x) {
        int colors = row.length - 1;
        if (colors == 1) {
            return row[0][x];
        }
        float luma = LumaWeights.REC709.of(row, x);
        return colors == 4 ? luma * row[3][x] : luma;
    }
}
