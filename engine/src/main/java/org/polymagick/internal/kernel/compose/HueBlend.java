package org.polymagick.internal.kernel.compose;

import org.polymagick.value.Compose;

/**
 * Takes each of hue, chroma and luma from either the source or the destination. As in PerlMagick, a pixel that is not
 * fully transparent counts in full, and the result has the greater alpha.
 */
record HueBlend(Compose compose) implements Blend {
    // Rec. 601 luma.
    private static final float RED = 0.298839f;
    private static final float GREEN = 0.586811f;
    private static final float BLUE = 0.114350f;

    @Override
    public void apply(float[][] source, float[][] destination) {
        int colors = source.length - 1;
        float[][] hue = compose == Compose.HUE || compose == Compose.COLORIZE ? source : destination;
        float[][] chroma = compose == Compose.SATURATE || compose == Compose.COLORIZE ? source : destination;
        float[][] luma = compose == Compose.LUMINIZE ? source : destination;
        for (int x = 0; x < source[0].length; x++) {
            if (source[colors][x] == 0) {
                continue;
            }
            if (destination[colors][x] == 0) {
                ChannelCopy.pixel(source, destination, x);
                continue;
            }
            if (colors >= 3) {
                mix(hue, range(chroma, x), luma(luma, x), destination, x);
            }
            if (colors != 3) {
                // A grey level or a black ink is brightness alone.
                destination[colors - 1][x] = luma[colors - 1][x];
            }
            destination[colors][x] = Math.max(source[colors][x], destination[colors][x]);
        }
    }

    /** Scaling a colour's offsets from its own luma changes its chroma and keeps its hue. */
    private static void mix(float[][] hue, float chroma, float luma, float[][] result, int x) {
        float range = range(hue, x);
        if (range == 0) {
            // Grey has no hue, and hue 0 is red.
            result[0][x] = luma + chroma * (1 - RED);
            result[1][x] = luma - chroma * RED;
            result[2][x] = luma - chroma * RED;
            return;
        }
        float own = luma(hue, x);
        for (int c = 0; c < 3; c++) {
            result[c][x] = luma + (hue[c][x] - own) * chroma / range;
        }
    }

    static float luma(float[][] row, int x) {
        return RED * row[0][x] + GREEN * row[1][x] + BLUE * row[2][x];
    }

    private static float range(float[][] row, int x) {
        return Math.max(row[0][x], Math.max(row[1][x], row[2][x]))
                - Math.min(row[0][x], Math.min(row[1][x], row[2][x]));
    }
}
