package org.polymagick.internal.kernel.quantize;

import java.util.List;
import java.util.stream.IntStream;

/** A run of weighted points in a shared ordering, and the cut across one axis that lowers its squared error most. */
final class Cluster {
    /** The places along each axis at which a cut is tried. */
    private static final int SLICES = 32;

    private final float[] points;
    private final double[] weights;
    private final int[] order;
    private final int from;
    private final int to;
    private final Moments total = new Moments();
    private final float[] lowest = new float[Points.AXES];
    private final float[] extent = new float[Points.AXES];
    private double gain;
    private int cutAxis;
    private int lastSliceBelow;

    /** All the points. */
    Cluster(float[] points, double[] weights) {
        this(points, weights, IntStream.range(0, weights.length).toArray(), 0, weights.length);
    }

    private Cluster(float[] points, double[] weights, int[] order, int from, int to) {
        this.points = points;
        this.weights = weights;
        this.order = order;
        this.from = from;
        this.to = to;
        for (int i = from; i < to; i++) {
            total.add(points, order[i], weights[order[i]]);
        }
        for (int axis = 0; axis < Points.AXES; axis++) {
            measure(axis);
            if (extent[axis] > 0) {
                tryCuts(axis);
            }
        }
    }

    private void measure(int axis) {
        float low = Float.MAX_VALUE;
        float high = 0;
        for (int i = from; i < to; i++) {
            low = Math.min(low, points[order[i] * Points.AXES + axis]);
            high = Math.max(high, points[order[i] * Points.AXES + axis]);
        }
        lowest[axis] = low;
        extent[axis] = high - low;
    }

    private int slice(int point, int axis) {
        return Math.min(SLICES - 1, (int)
                ((points[point * Points.AXES + axis] - lowest[axis]) / extent[axis] * SLICES));
    }

    private void tryCuts(int axis) {
        Moments[] slices = Moments.array(SLICES);
        for (int i = from; i < to; i++) {
            slices[slice(order[i], axis)].add(points, order[i], weights[order[i]]);
        }
        Moments below = new Moments();
        for (int slice = 0; slice < SLICES - 1; slice++) {
            below.add(slices[slice]);
            double lowered = below.gainOfLeaving(total);
            if (lowered > gain) {
                gain = lowered;
                cutAxis = axis;
                lastSliceBelow = slice;
            }
        }
    }

    /** How much {@link #split} lowers the error. It is 0 if the points are all alike and cannot be split. */
    double gain() {
        return gain;
    }

    /** The two halves, which take over this one's part of the ordering. */
    List<Cluster> split() {
        int middle = from;
        for (int i = from; i < to; i++) {
            int point = order[i];
            if (slice(point, cutAxis) <= lastSliceBelow) {
                order[i] = order[middle];
                order[middle++] = point;
            }
        }
        return List.of(
                new Cluster(points, weights, order, from, middle), new Cluster(points, weights, order, middle, to));
    }

    Moments moments() {
        return total;
    }
}
