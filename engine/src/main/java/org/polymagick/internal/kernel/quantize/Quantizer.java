package org.polymagick.internal.kernel.quantize;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Pace;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.SampleType;

/**
 * Chooses a palette that keeps the squared error low. The colours of a histogram are split, each time where that gains
 * most, and a few rounds of k-means then free the clusters from their boxes.
 */
public final class Quantizer {
    private static final int LEAST_BINS = 1 << 15;

    /** Coarsening leaves at least a sixteenth of the bins, so there stays one for each colour of the palette. */
    private static final int BINS_PER_COLOR = 16;

    /** Large opaque pictures are sampled. More pixels than these to a bin move no colour of the palette by much. */
    private static final int SAMPLES_PER_BIN = 32;

    private Quantizer() {}

    /**
     * At most {@code most} colours of that precision for all the pictures, and exactly theirs if those fit. Pixels that
     * are fully transparent get a colour of their own, which comes first.
     */
    public static Palette palette(List<Pixels> pictures, int most, SampleType precision) {
        Palette exact = Palette.exact(pictures, most, precision);
        return exact != null ? exact : approximate(pictures, most, precision, Search.USUAL);
    }

    /** As {@link #palette}, for pictures whose own colours do not fit. */
    public static Palette approximate(List<Pixels> pictures, int most, SampleType precision, Search search) {
        if (most < 1) {
            throw new IllegalArgumentException("the number of colours must be at least 1");
        }
        long bins = Math.max(LEAST_BINS, (long) BINS_PER_COLOR * most);
        Job.current().limits().checkMemory(128 * bins, "choosing " + most + " colours");
        Histogram histogram = new Histogram((int) Math.min(Integer.MAX_VALUE, bins), search.bits());
        long area = pictures.stream().mapToLong(pixels -> pixels.shape().area()).sum();
        // Where there is alpha, the visible pixels may be few.
        boolean sampled = pictures.stream().noneMatch(pixels -> pixels.shape().alpha());
        int step = sampled ? (int) Math.max(1, area / (SAMPLES_PER_BIN * bins)) : 1;
        for (Pixels pixels : pictures) {
            Rgba.scan(pixels, precision, strip -> {
                histogram.add(strip, step);
                return true;
            });
        }
        float[] points = histogram.points();
        double[] weights = histogram.weights();
        if (weights.length == 0) {
            return Palette.of(0);
        }
        int reserved = histogram.sawTransparent() && most > 1 ? 1 : 0;
        float[] centres = split(points, weights, most - reserved);
        double before = Double.POSITIVE_INFINITY;
        for (int round = 0; round < search.rounds(); round++) {
            double error = refine(points, weights, centres);
            if (error >= before * (1 - search.tolerance())) {
                break;
            }
            before = error;
        }
        long[] colors = new long[reserved + centres.length / Points.AXES];
        for (int i = reserved; i < colors.length; i++) {
            long color = Points.color(centres, i - reserved);
            colors[i] = precision == SampleType.BYTE ? Rgba.toBytePrecision(color) : color;
        }
        return Palette.of(colors);
    }

    private static float[] split(float[] points, double[] weights, int most) {
        PriorityQueue<Cluster> clusters = new PriorityQueue<>(Comparator.comparingDouble(cluster -> -cluster.gain()));
        clusters.add(new Cluster(points, weights));
        while (clusters.size() < most && clusters.element().gain() > 0) {
            Job.current().checkpoint();
            clusters.addAll(clusters.remove().split());
        }
        float[] centres = new float[clusters.size() * Points.AXES];
        for (int i = 0; !clusters.isEmpty(); i++) {
            clusters.remove().moments().storeMean(centres, i);
        }
        return centres;
    }

    /** Moves each centre to the mean of the points that are nearest to it, and returns their squared error before that. */
    private static double refine(float[] points, double[] weights, float[] centres) {
        Job.current().checkpoint();
        NearestPoint nearest = new NearestPoint(centres);
        Moments[] members = Moments.array(centres.length / Points.AXES);
        double error = 0;
        Pace pace = new Pace();
        for (int i = 0; i < weights.length; i++) {
            pace.spend(centres.length);
            int centre = nearest.to(points, i);
            members[centre].add(points, i, weights[i]);
            error += weights[i] * Points.squaredDistance(points, i, centres, centre);
        }
        for (int i = 0; i < members.length; i++) {
            members[i].storeMean(centres, i);
        }
        return error;
    }
}
