package org.polymagick.internal.kernel.quantize;

import java.util.Arrays;

/** The weight and the weighted sum of some {@link Points}. */
final class Moments {
    private final double[] sums = new double[Points.AXES];
    private double weight;

    static Moments[] array(int count) {
        Moments[] all = new Moments[count];
        Arrays.setAll(all, i -> new Moments());
        return all;
    }

    void add(float[] points, int index, double pointWeight) {
        for (int axis = 0; axis < Points.AXES; axis++) {
            sums[axis] += pointWeight * points[index * Points.AXES + axis];
        }
        weight += pointWeight;
    }

    void add(Moments other) {
        for (int axis = 0; axis < Points.AXES; axis++) {
            sums[axis] += other.sums[axis];
        }
        weight += other.weight;
    }

    /** How far the squared error of {@code whole} falls if this part of it, and the rest, each get their own mean. */
    double gainOfLeaving(Moments whole) {
        double rest = whole.weight - weight;
        double distance = 0;
        for (int axis = 0; axis < Points.AXES; axis++) {
            double apart = sums[axis] / weight - (whole.sums[axis] - sums[axis]) / rest;
            distance += apart * apart;
        }
        return distance * weight * rest / whole.weight;
    }

    /** Moves that point to the mean of these, if there are any. */
    void storeMean(float[] points, int index) {
        for (int axis = 0; weight > 0 && axis < Points.AXES; axis++) {
            points[index * Points.AXES + axis] = (float) (sums[axis] / weight);
        }
    }
}
