package org.polymagick.internal.operator.distort;

/** Solves linear equations, of which there may be more than unknowns. */
final class LeastSquares {
    /** A column with less than this share of its length left is a mix of the earlier ones. */
    private static final double DEPENDENT = 1e-10;

    private LeastSquares() {}

    /**
     * The mix of the columns that comes nearest to the target. Modified Gram-Schmidt is as exact as the data allow,
     * where normal equations would square their condition. Both arguments are overwritten.
     */
    static double[] solve(double[][] columns, double[] target) {
        int count = columns.length;
        double[][] shares = new double[count][count];
        double[] solution = new double[count];
        for (int k = 0; k < count; k++) {
            double before = dot(columns[k], columns[k]);
            for (int j = 0; j < k; j++) {
                shares[j][k] = remove(columns[j], columns[k]);
            }
            if (!(dot(columns[k], columns[k]) > DEPENDENT * DEPENDENT * before)) {
                throw new IllegalArgumentException(
                        "the points do not settle one result: too many of them coincide or lie on a line");
            }
            solution[k] = remove(columns[k], target);
        }
        for (int j = count - 1; j >= 0; j--) {
            for (int k = j + 1; k < count; k++) {
                solution[j] -= shares[j][k] * solution[k];
            }
        }
        return solution;
    }

    /** Takes out of a vector its part along a direction, and returns how many times the direction that was. */
    private static double remove(double[] direction, double[] vector) {
        double share = dot(direction, vector) / dot(direction, direction);
        for (int i = 0; i < vector.length; i++) {
            vector[i] -= share * direction[i];
        }
        return share;
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
