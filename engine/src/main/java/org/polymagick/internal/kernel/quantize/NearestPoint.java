package org.polymagick.internal.kernel.quantize;

import java.util.Arrays;

/**
 * Finds the nearest of some {@link Points}, exactly. Space is cut into cells, and the first search in a cell lists the
 * few points that can be nearest to anything in it. Not for sharing between threads.
 */
final class NearestPoint {
    private static final int BITS = 4;
    private static final int CELLS = 1 << BITS;

    private final float[] points;
    private final float[] gaps;

    /** By alpha, then by colour: most pictures have one or two alphas. */
    private final int[][][] candidates = new int[CELLS + 1][][];

    NearestPoint(float[] points) {
        this.points = points;
        this.gaps = new float[points.length / Points.AXES];
    }

    /** The index of the nearest to point {@code index} of {@code queries}; of several, the first. */
    int to(float[] queries, int index) {
        int at = index * Points.AXES;
        float red = queries[at];
        float green = queries[at + 1];
        float blue = queries[at + 2];
        float alpha = queries[at + Rgba.ALPHA];
        int best = 0;
        float least = Float.MAX_VALUE;
        for (int p : candidates(cell(red), cell(green), cell(blue), (int) (alpha * (CELLS / Points.OPAQUE)))) {
            float distance = square(points[p] - red)
                    + square(points[p + 1] - green)
                    + square(points[p + 2] - blue)
                    + square(points[p + Rgba.ALPHA] - alpha);
            if (distance < least) {
                least = distance;
                best = p;
            }
        }
        return best / Points.AXES;
    }

    private static int cell(float sample) {
        return Math.min(CELLS - 1, (int) (sample * CELLS));
    }

    private int[] candidates(int red, int green, int blue, int alpha) {
        if (candidates[alpha] == null) {
            candidates[alpha] = new int[CELLS * CELLS * CELLS][];
        }
        int cell = (((red << BITS) | green) << BITS) | blue;
        if (candidates[alpha][cell] == null) {
            float half = 0.5f / CELLS;
            // Opaque colours have a layer of their own, which has no thickness.
            float halfAlpha = alpha == CELLS ? 0 : Points.OPAQUE * half;
            float[] centre = {
                (2 * red + 1) * half,
                (2 * green + 1) * half,
                (2 * blue + 1) * half,
                Points.OPAQUE * alpha / CELLS + halfAlpha
            };
            candidates[alpha][cell] = list(centre, new float[] {half, half, half, halfAlpha});
        }
        return candidates[alpha][cell];
    }

    /** A point is out if its gap to the cell exceeds the distance from some other point to the cell's farthest corner. */
    private int[] list(float[] centre, float[] half) {
        float reach = Float.MAX_VALUE;
        for (int i = 0; i < gaps.length; i++) {
            float near = 0;
            float far = 0;
            for (int axis = 0; axis < Points.AXES; axis++) {
                float apart = Math.abs(points[i * Points.AXES + axis] - centre[axis]);
                near += square(Math.max(0, apart - half[axis]));
                far += square(apart + half[axis]);
            }
            gaps[i] = near;
            reach = Math.min(reach, far);
        }
        int[] kept = new int[gaps.length];
        int count = 0;
        for (int i = 0; i < gaps.length; i++) {
            if (gaps[i] <= reach) {
                kept[count++] = i * Points.AXES;
            }
        }
        return Arrays.copyOf(kept, count);
    }

    private static float square(float value) {
        return value * value;
    }
}
