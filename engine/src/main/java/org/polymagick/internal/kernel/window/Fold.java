package org.polymagick.internal.kernel.window;

/** A way to reduce many samples to one, in any grouping. */
public enum Fold {
    MINIMUM,
    MAXIMUM,
    SUM,
    SUM_OF_SQUARES;

    /** Turns each sample into the fold of itself alone. */
    void lift(float[] samples, double[] folds) {
        for (int x = 0; x < folds.length; x++) {
            folds[x] = samples[x];
        }
        if (this == SUM_OF_SQUARES) {
            square(folds);
        }
    }

    /** Folds the first {@code count} of two rows into {@code result}, which may be one of them. */
    void join(double[] a, double[] b, double[] result, int count) {
        switch (this) {
            case MINIMUM -> least(a, b, result, count);
            case MAXIMUM -> greatest(a, b, result, count);
            case SUM, SUM_OF_SQUARES -> add(a, b, result, count);
        }
    }

    private static void square(double[] values) {
        for (int x = 0; x < values.length; x++) {
            values[x] *= values[x];
        }
    }

    private static void least(double[] a, double[] b, double[] result, int count) {
        for (int x = 0; x < count; x++) {
            result[x] = Math.min(a[x], b[x]);
        }
    }

    private static void greatest(double[] a, double[] b, double[] result, int count) {
        for (int x = 0; x < count; x++) {
            result[x] = Math.max(a[x], b[x]);
        }
    }

    private static void add(double[] a, double[] b, double[] result, int count) {
        for (int x = 0; x < count; x++) {
            result[x] = a[x] + b[x];
        }
    }
}
