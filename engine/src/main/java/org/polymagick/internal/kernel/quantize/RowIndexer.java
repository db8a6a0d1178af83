package org.polymagick.internal.kernel.quantize;

import java.util.Arrays;

/** Turns rows of colours into places in a palette. One that dithers must be given every row, from the top down. */
final class RowIndexer {
    /**
     * The share of each pixel's error that is passed on. Losing a little lets the error die away where the palette cannot
     * make it good, and keeps nearly flat areas free of stray dots, which also compress badly.
     */
    private static final float PASSED_ON = 7 / 8f;

    private static final int AXES = Points.AXES;

    private final Palette palette;
    private final float[] entries;
    private final NearestPoint nearest;
    private final int width;
    private final boolean dither;
    private final float[] wanted = new float[AXES];

    /** The error owed to each pixel of this row and the next, with a spare pixel at each end. */
    private float[] owed;

    private float[] owedBelow;
    private int direction = 1;

    RowIndexer(Palette palette, int width, boolean dither) {
        this.palette = palette;
        this.entries = Points.of(palette);
        this.nearest = new NearestPoint(entries);
        this.width = width;
        this.dither = dither;
        this.owed = new float[dither ? (width + 2) * AXES : 0];
        this.owedBelow = owed.clone();
    }

    /** Fills {@code indexes} for the row that starts at {@code from} in {@code colors}. */
    void index(long[] colors, int from, int[] indexes) {
        if (dither) {
            diffuse(colors, from, indexes);
            return;
        }
        for (int x = 0; x < width; x++) {
            indexes[x] = x > 0 && colors[from + x] == colors[from + x - 1] ? indexes[x - 1] : closest(colors[from + x]);
        }
    }

    private int closest(long color) {
        int index = palette.indexOf(color);
        if (index >= 0) {
            return index;
        }
        Points.set(color, wanted, 0);
        return nearest.to(wanted, 0);
    }

    /** Floyd and Steinberg's weights, turning round at each row so that the error drifts to neither side. */
    private void diffuse(long[] colors, int from, int[] indexes) {
        int ahead = direction * AXES;
        for (int x = direction > 0 ? 0 : width - 1; x >= 0 && x < width; x += direction) {
            long color = colors[from + x];
            int alpha = Rgba.channel(color, Rgba.ALPHA);
            if (alpha == 0) {
                indexes[x] = closest(color);
                continue;
            }
            int at = (x + 1) * AXES;
            Points.set(color, wanted, 0);
            // What is opaque stays so, whatever its neighbours owe.
            boolean opaque = alpha == Rgba.FULL;
            float red = Points.held(wanted[0] + owed[at], 1);
            float green = Points.held(wanted[1] + owed[at + 1], 1);
            float blue = Points.held(wanted[2] + owed[at + 2], 1);
            float cover =
                    opaque ? Points.OPAQUE : Points.held(wanted[Rgba.ALPHA] + owed[at + Rgba.ALPHA], Points.OPAQUE);
            indexes[x] = nearest.to(red, green, blue, cover);
            int entry = indexes[x] * AXES;
            spread(red - entries[entry], at, ahead);
            spread(green - entries[entry + 1], at + 1, ahead);
            spread(blue - entries[entry + 2], at + 2, ahead);
            if (!opaque) {
                spread(cover - entries[entry + Rgba.ALPHA], at + Rgba.ALPHA, ahead);
            }
        }
        float[] spent = owed;
        owed = owedBelow;
        owedBelow = spent;
        Arrays.fill(owedBelow, 0);
        direction = -direction;
    }

    private void spread(float error, int at, int ahead) {
        owed[at + ahead] += error * (7 * PASSED_ON / 16);
        owedBelow[at - ahead] += error * (3 * PASSED_ON / 16);
        owedBelow[at] += error * (5 * PASSED_ON / 16);
        owedBelow[at + ahead] += error * (PASSED_ON / 16);
    }
}
