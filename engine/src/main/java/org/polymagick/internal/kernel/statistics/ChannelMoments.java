package org.polymagick.internal.kernel.statistics;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Shape;

/**
 * The moments of one channel, taken as a mass that is spread over the picture.
 *
 * @param x the centroid's column
 * @param y the centroid's row
 * @param major the longer half-axis of the ellipse that has the same second moments
 * @param angle of that axis, clockwise from the horizontal, from 0 to 180 degrees
 * @param intensity the level that the ellipse would need to have the same mass
 * @param invariants Hu's seven, which do not change with place, size or rotation, and Flusser's eighth
 */
public record ChannelMoments(
        double x,
        double y,
        double major,
        double minor,
        double angle,
        double eccentricity,
        double intensity,
        List<Double> invariants) {
    private static final int ORDERS = 4;
    private static final int[][] BINOMIAL = {{1}, {1, 1}, {1, 2, 1}, {1, 3, 3, 1}};

    /** The moments of every channel, alpha included, in one pass. */
    public static List<ChannelMoments> of(Pixels pixels) {
        Shape shape = pixels.shape();
        // Sums about the middle stay small, so little cancels when they are moved to the centroid.
        double middleX = (shape.width() - 1) / 2.0;
        double middleY = (shape.height() - 1) / 2.0;
        double[][][] sums = new double[shape.channels()][ORDERS][ORDERS];
        int[] next = {0};
        pixels.measureRows(
                (y, row) -> Arrays.stream(row)
                        .map(samples -> across(samples, middleX))
                        .toArray(double[][]::new),
                row -> {
                    double y = next[0]++ - middleY;
                    for (int c = 0; c < row.length; c++) {
                        for (int p = 0; p < ORDERS; p++) {
                            double term = row[c][p];
                            for (int q = 0; q < ORDERS; q++, term *= y) {
                                sums[c][p][q] += term;
                            }
                        }
                    }
                });
        return Arrays.stream(sums).map(raw -> from(raw, middleX, middleY)).toList();
    }

    private static double[] across(float[] samples, double middle) {
        double mass = 0;
        double first = 0;
        double second = 0;
        double third = 0;
        double x = -middle;
        for (float sample : samples) {
            mass += sample;
            first += sample * x;
            second += sample * x * x;
            third += sample * x * x * x;
            x++;
        }
        return new double[] {mass, first, second, third};
    }

    private static ChannelMoments from(double[][] raw, double middleX, double middleY) {
        double mass = raw[0][0];
        if (!(mass > 0)) {
            return new ChannelMoments(middleX, middleY, 0, 0, 0, 0, 0, Collections.nCopies(8, 0.0));
        }
        double x = raw[1][0] / mass;
        double y = raw[0][1] / mass;
        double[][] n = new double[ORDERS][ORDERS];
        for (int p = 0; p < ORDERS; p++) {
            for (int q = 0; p + q < ORDERS; q++) {
                n[p][q] = central(raw, p, q, x, y) / Math.pow(mass, 1 + (p + q) / 2.0);
            }
        }
        double spread = Math.hypot(2 * n[1][1], n[2][0] - n[0][2]);
        double major = Math.sqrt(Math.max(0, 2 * mass * (n[2][0] + n[0][2] + spread)));
        double minor = Math.sqrt(Math.max(0, 2 * mass * (n[2][0] + n[0][2] - spread)));
        return new ChannelMoments(
                middleX + x,
                middleY + y,
                major,
                minor,
                (Math.toDegrees(Math.atan2(2 * n[1][1], n[2][0] - n[0][2]) / 2) + 180) % 180,
                major == 0 ? 0 : Math.sqrt(1 - Math.pow(minor / major, 2)),
                minor == 0 ? 0 : mass / (Math.PI * major * minor),
                invariantsOf(n));
    }

    private static double central(double[][] raw, int p, int q, double x, double y) {
        double sum = 0;
        for (int i = 0; i <= p; i++) {
            for (int j = 0; j <= q; j++) {
                sum += BINOMIAL[p][i] * BINOMIAL[q][j] * Math.pow(-x, p - i) * Math.pow(-y, q - j) * raw[i][j];
            }
        }
        return sum;
    }

    /** From the normalised central moments (Hu 1962; Flusser 2000). */
    private static List<Double> invariantsOf(double[][] n) {
        double stretch = n[2][0] - n[0][2];
        double a = n[3][0] + n[1][2];
        double b = n[2][1] + n[0][3];
        double c = n[3][0] - 3 * n[1][2];
        double d = 3 * n[2][1] - n[0][3];
        return List.of(
                n[2][0] + n[0][2],
                stretch * stretch + 4 * n[1][1] * n[1][1],
                c * c + d * d,
                a * a + b * b,
                c * a * (a * a - 3 * b * b) + d * b * (3 * a * a - b * b),
                stretch * (a * a - b * b) + 4 * n[1][1] * a * b,
                d * a * (a * a - 3 * b * b) - c * b * (3 * a * a - b * b),
                n[1][1] * (a * a - b * b) - stretch * a * b);
    }
}
