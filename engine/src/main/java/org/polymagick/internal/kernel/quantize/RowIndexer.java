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
            int axes = alpha == Rgba.FULL ? Rgba.ALPHA : AXES;
            for (int axis = 0; axis < axes; axis++) {
                float top = axis == Rgba.ALPHA ? Points.OPAQUE : 1;
                wanted[axis] = Math.max(0, Math.min(top, wanted[axis] + owed[at + axis]));
            }
            int index = nearest.to(wanted, 0);
            indexes[x] = index;
            for (int axis = 0; axis < axes; axis++) {
                float sixteenth = (wanted[axis] - entries[index * AXES + axis]) * (PASSED_ON / 16);
                owed[at + ahead + axis] += 7 * sixteenth;
                owedBelow[at - ahead + axis] += 3 * sixteenth;
                owedBelow[at + axis] += 5 * sixteenth;
                owedBelow[at + ahead + axis] += sixteenth;
            }
        }
        float[] spent = owed;
        owed = owedBelow;
        owedBelow = spent;
        Arrays.fill(owedBelow, 0);
        direction = -direction;
    }
}
