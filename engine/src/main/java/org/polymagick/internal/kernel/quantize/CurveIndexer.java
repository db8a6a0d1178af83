package org.polymagick.internal.kernel.quantize;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Riemersma's dithering: pixels are visited along a Hilbert curve, and each is corrected by the errors of those just
 * before it, which fade with age. The curve fills a row of squares, so strips are independent and need no whole image.
 */
final class CurveIndexer {
    /** The side of a square, and so the height of a strip. */
    static final int SIDE = 32;

    /** An error keeps this share of its weight with each step: a sixteenth is left after sixteen. */
    private static final float FADE = (float) StrictMath.pow(16, -1 / 16.0);

    /** Each step's {@code y * SIDE + x}. The curve starts top left and ends top right, beside the next square's start. */
    private static final int[] CURVE =
            IntStream.range(0, SIDE * SIDE).map(CurveIndexer::place).toArray();

    private final Palette palette;
    private final float[] entries;
    private final NearestPoint nearest;
    private final int width;
    private final float[] own = new float[Points.AXES];
    private final float[] wanted = new float[Points.AXES];
    private final float[] owed = new float[Points.AXES];

    CurveIndexer(Palette palette, int width) {
        this.palette = palette;
        this.entries = Points.of(palette);
        this.nearest = new NearestPoint(entries);
        this.width = width;
    }

    /** A curve is four of half its side: down, along and up again, with the first and the last mirrored to join up. */
    private static int place(int step) {
        int x = 0;
        int y = 0;
        for (int half = 1; half < SIDE; half *= 2) {
            int quarter = step / (half * half) % 4;
            int across = x;
            x = quarter == 0 ? y : quarter == 1 ? x : quarter == 2 ? half + x : 2 * half - 1 - y;
            y = quarter == 0 ? across : quarter == 3 ? half - 1 - across : half + y;
        }
        return y * SIDE + x;
    }

    /** The place in the palette of each colour of a strip. */
    int[] index(long[] strip) {
        int[] indexes = new int[strip.length];
        Arrays.fill(owed, 0);
        for (int left = 0; left < width; left += SIDE) {
            for (int place : CURVE) {
                int x = left + place % SIDE;
                int at = place / SIDE * width + x;
                if (x < width && at < strip.length) {
                    indexes[at] = next(strip[at]);
                }
            }
        }
        return indexes;
    }

    private int next(long color) {
        int alpha = Rgba.channel(color, Rgba.ALPHA);
        Points.set(color, own, 0);
        if (alpha == 0) {
            int exact = palette.indexOf(color);
            return exact >= 0 ? exact : nearest.to(own, 0);
        }
        for (int axis = 0; axis < Rgba.ALPHA; axis++) {
            wanted[axis] = Points.held(own[axis] + owed[axis], 1);
        }
        // What is opaque stays so, whatever its neighbours owe.
        wanted[Rgba.ALPHA] =
                alpha == Rgba.FULL ? Points.OPAQUE : Points.held(own[Rgba.ALPHA] + owed[Rgba.ALPHA], Points.OPAQUE);
        int index = nearest.to(wanted, 0);
        for (int axis = 0; axis < Points.AXES; axis++) {
            owed[axis] = Points.settled(FADE * owed[axis] + own[axis] - entries[index * Points.AXES + axis]);
        }
        return index;
    }
}
