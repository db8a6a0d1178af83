package org.polymagick.internal.kernel.quantize;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds the nearest of some {@link Points}, exactly. Space is cut into blocks and those into cells, and the first search
 * in one lists the few points that can be nearest to anything in it. Not for sharing between threads.
 */
final class NearestPoint {
    private static final int LAYERS = 16;
    private static final int BLOCK_BITS = 3;
    private static final int CELL_BITS = 5;
    private static final int CELLS = 1 << CELL_BITS;

    /** More than floats round by, so that no point is dropped that a search would have found level with the best. */
    private static final float MARGIN = 1e-6f;

    private final float[] points;
    private final int[] all;
    private final int[] kept;

    /** Offsets into the points by alpha, then by colour: most pictures have one or two alphas. */
    private final int[][][] blocks = new int[LAYERS + 1][][];

    private final int[][][] cells = new int[LAYERS + 1][][];

    NearestPoint(float[] points) {
        this.points = points;
        this.all = IntStream.range(0, points.length / Points.AXES)
                .map(i -> i * Points.AXES)
                .toArray();
        this.kept = new int[all.length];
    }

    /** The index of the nearest to point {@code index} of {@code queries}; of several, the first. */
    int to(float[] queries, int index) {
        int at = index * Points.AXES;
        return to(queries[at], queries[at + 1], queries[at + 2], queries[at + Rgba.ALPHA]);
    }

    /** The index of the nearest to that point; of several, the first. */
    int to(float red, float green, float blue, float alpha) {
        int layer = (int) (alpha * (LAYERS / Points.OPAQUE));
        int[][] lists = cells[layer];
        int[] candidates = lists == null ? null : lists[number(cell(red), cell(green), cell(blue), CELL_BITS)];
        if (candidates == null) {
            candidates = listCell(cell(red), cell(green), cell(blue), layer);
        }
        return among(candidates, red, green, blue, alpha) / Points.AXES;
    }

    /** Distances order as their bits do, and the least of longs is found without a branch that would be a guess. */
    private int among(int[] candidates, float red, float green, float blue, float alpha) {
        long least = Long.MAX_VALUE;
        for (int p : candidates) {
            float distance = (square(points[p] - red) + square(points[p + 1] - green))
                    + (square(points[p + 2] - blue) + square(points[p + Rgba.ALPHA] - alpha));
            long lower = (((long) Float.floatToRawIntBits(distance) << 32) | p) - least;
            least += lower & (lower >> 63);
        }
        return (int) least;
    }

    private static int cell(float sample) {
        return Math.min(CELLS - 1, (int) (sample * CELLS));
    }

    private static int number(int red, int green, int blue, int bits) {
        return (((red << bits) | green) << bits) | blue;
    }

    private int[] listCell(int red, int green, int blue, int layer) {
        if (cells[layer] == null) {
            blocks[layer] = new int[1 << (3 * BLOCK_BITS)][];
            cells[layer] = new int[1 << (3 * CELL_BITS)][];
        }
        int shift = CELL_BITS - BLOCK_BITS;
        int block = number(red >> shift, green >> shift, blue >> shift, BLOCK_BITS);
        if (blocks[layer][block] == null) {
            blocks[layer][block] = narrowed(all, red >> shift, green >> shift, blue >> shift, layer, BLOCK_BITS);
        }
        int[] list = narrowed(blocks[layer][block], red, green, blue, layer, CELL_BITS);
        cells[layer][number(red, green, blue, CELL_BITS)] = list;
        return list;
    }

    /** A point is out if the one nearest to the box's centre beats it even at the corner that favours it most. */
    private int[] narrowed(int[] candidates, int red, int green, int blue, int layer, int bits) {
        float half = 0.5f / (1 << bits);
        // Opaque colours have a layer of their own, which has no thickness.
        float halfAlpha = layer == LAYERS ? 0 : Points.OPAQUE / (2 * LAYERS);
        float[] centre = {
            (2 * red + 1) * half,
            (2 * green + 1) * half,
            (2 * blue + 1) * half,
            Points.OPAQUE * layer / LAYERS + halfAlpha
        };
        int rival = among(candidates, centre[0], centre[1], centre[2], centre[Rgba.ALPHA]);
        int count = 0;
        for (int p : candidates) {
            float handicap = 0;
            for (int axis = 0; axis < Points.AXES; axis++) {
                float own = points[p + axis];
                float other = points[rival + axis];
                float corner = centre[axis] + Math.copySign(axis == Rgba.ALPHA ? halfAlpha : half, own - other);
                handicap += square(own - corner) - square(other - corner);
            }
            if (handicap <= MARGIN) {
                kept[count++] = p;
            }
        }
        return Arrays.copyOf(kept, count);
    }

    private static float square(float value) {
        return value * value;
    }
}
