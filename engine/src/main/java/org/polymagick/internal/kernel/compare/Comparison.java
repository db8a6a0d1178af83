package org.polymagick.internal.kernel.compare;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Attribute;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Key;
import org.polymagick.internal.kernel.color.ChannelChoice;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Channels;
import org.polymagick.value.Color;
import org.polymagick.value.Level;
import org.polymagick.value.Metric;

/** The differences between two images in some of their channels. */
public final class Comparison {
    /** The distortion that Compare measured. */
    @Attribute({"error", "distortion"})
    public static final Key<Double> ERROR = Key.fact(0.0);

    /** The mean squared error that the last comparison found, from 0 to 1. */
    @Attribute("mean-error")
    public static final Key<Double> MEAN_ERROR = Key.fact(0.0);

    /** The largest error that the last comparison found, from 0 to 1. */
    @Attribute("maximum-error")
    public static final Key<Double> MAXIMUM_ERROR = Key.fact(0.0);

    /** Less than one 16-bit step, and more than floats round by. */
    private static final double SLACK = 0.25 / Level.QUANTUM;

    /** The figures of one channel in one row: see {@link #products}. */
    private static final int PRODUCTS = 5;

    private final ImagePair pair;
    private final int[] channels;
    private final float limit;

    /**
     * The errors of all chosen samples, from 0 to 1.
     *
     * @param pixels how many differ in some channel by more than the fuzz
     */
    public record Errors(double pixels, double meanAbsolute, double meanSquared, double peak) {
        /** The image with these as its attributes error, mean-error and maximum-error. */
        public Image recordedIn(Image image) {
            return image.with(ERROR, meanAbsolute * Level.QUANTUM)
                    .with(MEAN_ERROR, meanSquared)
                    .with(MAXIMUM_ERROR, peak);
        }
    }

    private @Nullable Errors errors;

    /** By default every channel counts, alpha included. Images of different sizes are {@link ImagePair#aligned}. */
    public Comparison(Image first, Image second, Channels choice, Level fuzz) {
        if (fuzz.unit() < 0) {
            throw new IllegalArgumentException("the fuzz cannot be negative");
        }
        this.pair = ImagePair.aligned(ChannelChoice.prepare(first, choice), second);
        this.channels = ChannelChoice.indexes(pair.first().shape(), choice.isDefault() ? Channels.ALL : choice);

        if (channels.length == 0) {
            throw new IllegalArgumentException("the images have no channel " + choice);
        }
        this.limit = (float) (fuzz.unit() + SLACK);
    }

    /** The first image, in the size and layout that it is compared in. */
    public Image first() {
        return pair.first();
    }

    public double distortion(Metric metric) {
        return switch (metric) {
            case AE -> errors().pixels();
            case MAE, MEPP -> errors().meanAbsolute();
            case MSE -> errors().meanSquared();
            case RMSE, FUZZ -> Math.sqrt(errors().meanSquared());
            case PAE -> errors().peak();
            case PSNR -> 10 * Math.log10(1 / errors().meanSquared());
            case NCC -> correlation();
            case SSIM -> StructuralSimilarity.of(pair, channels);
            case DSSIM -> (1 - StructuralSimilarity.of(pair, channels)) / 2;
            case PHASH -> HuHash.distance(pair, channels);
        };
    }

    public Errors errors() {
        if (errors == null) {
            double[] totals = new double[4];
            pair.forEachRow(this::errorsIn, row -> {
                for (int i = 0; i < 3; i++) {
                    totals[i] += row[i];
                }
                totals[3] = Math.max(totals[3], row[3]);
            });
            double samples = area() * channels.length;
            errors = new Errors(totals[0], totals[1] / samples, totals[2] / samples, totals[3]);
        }
        return errors;
    }

    private double area() {
        return (double) pair.first().width() * pair.first().height();
    }

    private double[] errorsIn(float[][] a, float[][] b) {
        double absolute = 0;
        double squared = 0;

        for (int c : channels) {
            float[] left = a[c];
            float[] right = b[c];
            int x = 0;
            // Four at a time, because each addition to a total has to wait for the one before.
            for (; x + 3 < left.length; x += 4) {
                float e0 = Math.abs(left[x] - right[x]);
                float e1 = Math.abs(left[x + 1] - right[x + 1]);
                float e2 = Math.abs(left[x + 2] - right[x + 2]);
                float e3 = Math.abs(left[x + 3] - right[x + 3]);
                absolute += (e0 + e1) + (e2 + e3);
                squared += (e0 * e0 + e1 * e1) + (e2 * e2 + e3 * e3);
            }
            for (; x < left.length; x++) {
                float error = Math.abs(left[x] - right[x]);
                absolute += error;
                squared += error * error;
            }
        }
        int pixels = 0;
        float peak = 0;
        for (float distance : distances(a, b)) {
            // The sign bit counts without a branch, which would be a guess at every pixel.
            pixels += Float.floatToRawIntBits(limit - distance) >>> 31;
            peak = distance > peak ? distance : peak;
        }
        return new double[] {pixels, absolute, squared, peak};
    }

    /** The largest error of each pixel. It takes the place of the first chosen channel of {@code a}. */
    private float[] distances(float[][] a, float[][] b) {
        float[] largest = a[channels[0]];
        for (int c : channels) {
            raise(a[c], b[c], c == channels[0] ? 0 : 1, largest);
        }
        return largest;
    }

    private static void raise(float[] a, float[] b, float kept, float[] largest) {
        for (int x = 0; x < largest.length; x++) {
            largest[x] = Math.max(kept * largest[x], Math.abs(a[x] - b[x]));
        }
    }

    /** Two flat channels count as alike, and one as unrelated to anything else. */
    private double correlation() {
        double[] totals = new double[PRODUCTS * channels.length];
        pair.forEachRow(this::products, row -> Arrays.setAll(totals, i -> totals[i] + row[i] / area()));
        double sum = 0;
        for (int at = 0; at < totals.length; at += PRODUCTS) {
            double first = totals[at + 2] - totals[at] * totals[at];
            double second = totals[at + 3] - totals[at + 1] * totals[at + 1];
            sum += Math.pow(correlation(totals[at + 4] - totals[at] * totals[at + 1], first, second), 2);
        }
        return Math.sqrt(sum / channels.length);
    }

    /** Pearson's coefficient, from a covariance and two variances. */
    static double correlation(double covariance, double first, double second) {
        double flat = SLACK * SLACK;
        if (first < flat || second < flat) {
            return first < flat && second < flat ? 1 : 0;
        }
        return Math.max(-1, Math.min(1, covariance / Math.sqrt(first * second)));
    }

    /** For each chosen channel, the sums of a, b, a squared, b squared and a times b. */
    private double[] products(float[][] a, float[][] b) {
        double[] sums = new double[PRODUCTS * channels.length];
        for (int i = 0; i < channels.length; i++) {
            System.arraycopy(products(a[channels[i]], b[channels[i]]), 0, sums, PRODUCTS * i, PRODUCTS);
        }
        return sums;
    }

    private static double[] products(float[] a, float[] b) {
        double sumA = 0;
        double sumB = 0;
        double squaresA = 0;
        double squaresB = 0;
        double crossed = 0;
        for (int x = 0; x < a.length; x++) {
            sumA += a[x];
            sumB += b[x];
            squaresA += (double) a[x] * a[x];
            squaresB += (double) b[x] * b[x];
            crossed += (double) a[x] * b[x];
        }
        return new double[] {sumA, sumB, squaresA, squaresB, crossed};
    }

    /** An sRGB image with one colour where the pixels differ by more than the fuzz, and the other elsewhere. */
    public Image marks(Color differing, Color matching) {
        Shape shape = new Shape(first().width(), first().height(), 3, true, SampleType.SHORT);
        double[] yes = {differing.red(), differing.green(), differing.blue(), differing.alpha()};
        double[] no = {matching.red(), matching.green(), matching.blue(), matching.alpha()};
        return Image.of(pair.mixed(shape, (a, b, row) -> {
            float[] distances = distances(a, b);
            for (int c = 0; c < yes.length; c++) {
                for (int x = 0; x < distances.length; x++) {
                    row[c][x] = (float) (distances[x] > limit ? yes[c] : no[c]);
                }
            }
        }));
    }
}
