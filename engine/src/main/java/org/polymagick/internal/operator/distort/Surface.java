package org.polymagick.internal.operator.distort;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A polynomial in x and y. It is held about the middle of the points that it fits, where its terms are small. */
final class Surface {
    /** The order of a plane with a twist: the terms 1, x, y and xy. */
    static final double BILINEAR = 1.5;

    private final double middleX;
    private final double middleY;

    /** By the power of y, and then of x. */
    private final double[][] coefficients;

    private Surface(double middleX, double middleY, double[][] coefficients) {
        this.middleX = middleX;
        this.middleY = middleY;
        this.coefficients = coefficients;
    }

    /** How many terms that order has, and so how many points it needs. */
    static int terms(double order) {
        return order == BILINEAR ? 4 : (int) ((order + 1) * (order + 2) / 2);
    }

    /** The surface that comes nearest to each point's number at {@code value}, from its two at {@code place}. */
    static Surface fit(double order, PointList points, int place, int value) {
        double[] x = points.centred(place);
        double[] y = points.centred(place + 1);
        double[][] coefficients = new double[(int) order + 1][];
        List<double[]> columns = new ArrayList<>();
        for (int j = 0; j < coefficients.length; j++) {
            coefficients[j] = new double[order == BILINEAR ? 2 : coefficients.length - j];
            for (int i = 0; i < coefficients[j].length; i++) {
                columns.add(term(x, i, y, j));
            }
        }
        double[] solution = LeastSquares.solve(columns.toArray(double[][]::new), points.column(value));
        int next = 0;
        for (double[] line : coefficients) {
            System.arraycopy(solution, next, line, 0, line.length);
            next += line.length;
        }
        return new Surface(points.mean(place), points.mean(place + 1), coefficients);
    }

    private static double[] term(double[] x, int powerOfX, double[] y, int powerOfY) {
        double[] term = new double[x.length];
        Arrays.setAll(term, i -> Math.pow(x[i], powerOfX) * Math.pow(y[i], powerOfY));
        return term;
    }

    /** The coefficient of a term, in distances from the middle of the points. */
    double coefficient(int powerOfX, int powerOfY) {
        return coefficients[powerOfY][powerOfX];
    }

    double at(double x, double y) {
        double sum = 0;
        for (int j = coefficients.length - 1; j >= 0; j--) {
            sum = sum * (y - middleY) + horner(coefficients[j], x - middleX);
        }
        return sum;
    }

    /** How fast it rises along x. */
    double slopeAcross(double x, double y) {
        double sum = 0;
        for (int j = coefficients.length - 1; j >= 0; j--) {
            double slope = 0;
            for (int i = coefficients[j].length - 1; i > 0; i--) {
                slope = slope * (x - middleX) + i * coefficients[j][i];
            }
            sum = sum * (y - middleY) + slope;
        }
        return sum;
    }

    /** How fast it rises along y. */
    double slopeDown(double x, double y) {
        double sum = 0;
        for (int j = coefficients.length - 1; j > 0; j--) {
            sum = sum * (y - middleY) + j * horner(coefficients[j], x - middleX);
        }
        return sum;
    }

    private static double horner(double[] line, double x) {
        double sum = 0;
        for (int i = line.length - 1; i >= 0; i--) {
            sum = sum * x + line[i];
        }
        return sum;
    }
}
