package org.polymagick.internal.kernel.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.polymagick.internal.pixel.Pixels;

/**
 * Haralick's fourteen measures of texture (1973), over levels of 0 to 255. Entropies are in decimal digits, as in
 * ImageMagick. A correlation that a flat picture leaves undefined is 0.
 */
public final class TextureFeatures {
    /** What each value is. */
    public static final List<String> NAMES = List.of(
            "Angular Second Moment",
            "Contrast",
            "Correlation",
            "Sum of Squares Variance",
            "Inverse Difference Moment",
            "Sum Average",
            "Sum Variance",
            "Sum Entropy",
            "Entropy",
            "Difference Variance",
            "Difference Entropy",
            "Information Measure of Correlation 1",
            "Information Measure of Correlation 2",
            "Maximum Correlation Coefficient");

    private static final int LEVELS = Cooccurrence.LEVELS;
    private static final int MOST_ITERATIONS = 500;
    private static final double SETTLED = 1e-9;

    private TextureFeatures() {}

    /** For each channel and each of four directions, the values between pixels that are {@code distance} apart. */
    public static List<List<List<Double>>> of(Pixels pixels, int distance) {
        return Cooccurrence.measure(pixels, distance, TextureFeatures::values);
    }

    private static List<Double> values(double[][] shares) {
        double[] levels = new double[LEVELS];
        double[] sums = new double[2 * LEVELS];
        double[] differences = new double[LEVELS];
        double energy = 0;
        double jointEntropy = 0;
        for (int i = 0; i < LEVELS; i++) {
            jointEntropy += entropy(shares[i]);
            for (int j = 0; j < LEVELS; j++) {
                levels[i] += shares[i][j];
                sums[i + j] += shares[i][j];
                differences[Math.abs(i - j)] += shares[i][j];
                energy += shares[i][j] * shares[i][j];
            }
        }
        double contrast = expected(differences, d -> d * d);
        double variance = variance(levels);
        double levelEntropy = entropy(levels);
        double information = Math.max(0, 2 * levelEntropy - jointEntropy);
        return List.of(
                energy,
                contrast,
                variance > 0 ? 1 - contrast / (2 * variance) : 0,
                variance,
                expected(differences, d -> 1 / (1 + d * d)),
                expected(sums, sum -> sum),
                variance(sums),
                entropy(sums),
                jointEntropy,
                variance(differences),
                entropy(differences),
                levelEntropy > 0 ? -information / levelEntropy : 0,
                Math.sqrt(1 - Math.exp(-2 * information)),
                variance > 0 ? maximalCorrelation(shares, levels) : 0);
    }

    private static double expected(double[] shares, DoubleUnaryOperator function) {
        double sum = 0;
        for (int i = 0; i < shares.length; i++) {
            sum += shares[i] * function.applyAsDouble(i);
        }
        return sum;
    }

    private static double variance(double[] shares) {
        double mean = expected(shares, i -> i);
        return expected(shares, i -> (i - mean) * (i - mean));
    }

    private static double entropy(double[] shares) {
        double sum = 0;
        for (double share : shares) {
            sum -= share > 0 ? share * Math.log10(share) : 0;
        }
        return sum;
    }

    /**
     * The second largest eigenvalue, by size, of the step from a function of a pixel's level to its expected value at the
     * neighbour. The largest belongs to the constants, so repeating the step on functions of mean zero finds it.
     */
    private static double maximalCorrelation(double[][] shares, double[] levels) {
        // No symmetry of the levels can make this start miss an eigenvector.
        double[] start =
                IntStream.range(0, LEVELS).mapToDouble(i -> i + Math.sin(i * i)).toArray();
        double[] function = start;
        double growth = 0;
        for (int round = 0; round < MOST_ITERATIONS; round++) {
            double[] next = stepped(shares, levels, function);
            double grown = size(levels, next);
            if (grown < SETTLED || Math.abs(grown - growth) < SETTLED) {
                return Math.min(1, grown);
            }
            growth = grown;
            function = next;
        }
        return Math.min(1, growth);
    }

    /** The step from a function, once it is brought to a mean of 0 and a deviation of 1. */
    private static double[] stepped(double[][] shares, double[] levels, double[] function) {
        double mean = expected(levels, i -> function[(int) i]);
        double size = size(levels, function);
        double[] next = new double[LEVELS];
        for (int j = 0; j < LEVELS; j++) {
            addScaled(shares[j], (function[j] - mean) / size, next);
        }
        Arrays.setAll(next, i -> levels[i] > 0 ? next[i] / levels[i] : 0);
        return next;
    }

    private static void addScaled(double[] terms, double weight, double[] sums) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += weight * terms[i];
        }
    }

    private static double size(double[] levels, double[] function) {
        double mean = expected(levels, i -> function[(int) i]);
        return Math.sqrt(expected(levels, i -> Math.pow(function[(int) i] - mean, 2)));
    }
}
