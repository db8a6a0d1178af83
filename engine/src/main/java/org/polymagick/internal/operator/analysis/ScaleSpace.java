package org.polymagick.internal.operator.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the peaks of a histogram that last longest as it is smoothed more and more (Witkin, 1983). The points where its
 * curvature changes sign part it into intervals, which split as the smoothing lessens and so form a tree.
 */
final class ScaleSpace {
    /** The standard deviations of the smoothing, in levels. */
    private static final double[] SCALES = {0.7, 1.2, 1.7, 2.2, 2.7, 3.2, 3.7, 4.2, 4.7, 5.2};

    /** The levels from {@code from} up to but without {@code to}. */
    record Interval(int from, int to) {}

    private final double[][] curvatures = new double[SCALES.length][];

    /** For each level, at how many scales the curvature changes sign just below it. */
    private final int[] lives;

    private final List<Interval> peaks = new ArrayList<>();

    private ScaleSpace(long[] counts, double noise) {
        Arrays.setAll(curvatures, scale -> curvature(counts, SCALES[scale]));
        lives = new int[counts.length];
        // Changes of sign drift with the smoothing, so each is followed back to its place at the finest scale.
        int[] finer = turns(curvatures[0], noise);
        int[] origins = IntStream.range(0, counts.length).toArray();
        for (int scale = 0; scale < SCALES.length; scale++) {
            int[] turns = turns(curvatures[scale], noise);
            int[] followed = new int[counts.length];
            for (int level = 0; level < turns.length; level++) {
                if (turns[level] != 0) {
                    int before = nearest(finer, level, turns[level]);
                    followed[level] = before < 0 ? level : origins[before];
                    lives[followed[level]] = scale + 1;
                }
            }
            finer = turns;
            origins = followed;
        }
    }

    /** The peaks in rising order, where curvature within {@code noise} of zero is none. With no peak, all is one. */
    static List<Interval> peaks(long[] counts, double noise) {
        ScaleSpace space = new ScaleSpace(counts, noise);
        Interval all = new Interval(0, counts.length);
        space.collect(all, SCALES.length);
        return space.peaks.isEmpty() ? List.of(all) : space.peaks;
    }

    private static double[] curvature(long[] counts, double sigma) {
        double[] smooth = new double[counts.length + 2];
        for (int at = 0; at < smooth.length; at++) {
            for (int level = 0; level < counts.length; level++) {
                double z = (level + 1 - at) / sigma;
                smooth[at] += Math.abs(z) < 6 ? (double) counts[level] * Math.exp(-z * z / 2) : 0;
            }
        }
        double area = sigma * Math.sqrt(2 * Math.PI);
        return IntStream.range(0, counts.length)
                .mapToDouble(level -> (smooth[level] - 2 * smooth[level + 1] + smooth[level + 2]) / area)
                .toArray();
    }

    /** For each level, the new sign of the curvature if it changes there, and else 0. */
    private static int[] turns(double[] curvature, double noise) {
        int[] turns = new int[curvature.length];
        int last = -1;
        for (int level = 0; level < curvature.length; level++) {
            if (Math.abs(curvature[level]) > noise) {
                if (last >= 0 && curvature[last] * curvature[level] < 0) {
                    turns[(last + level + 1) / 2] = curvature[level] > 0 ? 1 : -1;
                }
                last = level;
            }
        }
        return turns;
    }

    private static int nearest(int[] turns, int level, int sign) {
        return IntStream.range(0, turns.length)
                .filter(at -> turns[at] == sign)
                .boxed()
                .min(Comparator.comparingInt(at -> Math.abs(at - level)))
                .orElse(-1);
    }

    /** Takes an interval that exists below scale {@code top} if it lasts as long as its parts do on average. */
    private void collect(Interval interval, int top) {
        int split = splitOf(interval);
        List<Interval> parts = partsOf(interval, split);
        double theirs =
                parts.stream().mapToInt(part -> split - splitOf(part)).average().orElse(0);
        if (split > 0 && top - split < theirs) {
            parts.forEach(part -> collect(part, split));
        } else if (Arrays.stream(curvatures[Math.min(split, SCALES.length - 1)], interval.from(), interval.to())
                        .sum()
                < 0) {
            peaks.add(interval);
        }
    }

    /** The scale below which an interval falls apart. */
    private int splitOf(Interval interval) {
        return Arrays.stream(lives, interval.from() + 1, interval.to()).max().orElse(0);
    }

    private List<Interval> partsOf(Interval interval, int split) {
        List<Interval> parts = new ArrayList<>();
        int from = interval.from();
        for (int level = from + 1; level <= interval.to(); level++) {
            if (level == interval.to() || lives[level] == split) {
                parts.add(new Interval(from, level));
                from = level;
            }
        }
        return parts;
    }
}
