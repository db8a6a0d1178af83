package org.polymagick.internal.kernel.compose;

import static org.polymagick.internal.kernel.space.LumaWeights.REC601;

import org.polymagick.value.Compose;

/**
 * Takes each of hue, chroma and luma from either the source or the destination. As in PerlMagick, a pixel that is not
 * fully transparent counts in full, and the result has the greater alpha.
 */
record HueBlend(Compose compose) implements Blend {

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
                mix(hue, range(chroma, x), REC601.of(luma, x), destination, x);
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
            result[0][x] = luma + chroma * (1 - REC601.red());
            result[1][x] = luma - chroma * REC601.red();
            result[2][x] = luma - chroma * REC601.red();
            return;
        }
        float own = REC601.of(hue, x);
        for (int c = 0; c < 3; c++) {
            result[c][x] = luma + (hue[c][x] - own) * chroma / range;
        }
    }

    private static float range(float[][] row, int x) {
        return Math.max(row[0][x], Math.max(row[1][x], row[2][x]))
                - Math.min(row[0][x], Math.min(row[1][x], row[2][x]));
    }
}
