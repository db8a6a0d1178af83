package org.polymagick.internal.kernel.convolve;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.color.Premultiplied;
import org.polymagick.internal.kernel.resize.FilterCurve;
import org.polymagick.internal.kernel.resize.Resampling;
import org.polymagick.internal.kernel.resize.Weights;
import org.polymagick.internal.kernel.sample.Sampling;
import org.polymagick.internal.kernel.sample.Surround;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.syntax.Numbers;
import org.polymagick.value.Filter;
import org.polymagick.value.Level;
import org.polymagick.value.VirtualPixel;

/**
 * A Gaussian blur, weighted by alpha.
 *
 * @param radius how many pixels it reaches to each side, or 0 for as far as it matters
 * @param sigma its standard deviation in pixels
 */
public record Gaussian(double radius, double sigma) {

    /** From this sigma on, a blur is cheaper on a coarser grid, and its cost for each pixel stops growing. */
    private static final double COARSE_SIGMA = 4.5;

    /** A finer grid would save little. */
    private static final int LEAST_STEP = 3;

    /** A radius of fewer sigmas than this gives the kernel an edge, which a coarse grid would not follow. */
    private static final double SMOOTH_SIGMAS = 3;

    public Gaussian {
        if (!(radius >= 0 && sigma >= 0)) {
            throw new IllegalArgumentException("a radius or sigma cannot be negative");
        }
        Job.current().limits().checkRadius(Math.max(radius, radius > 0 ? sigma : SMOOTH_SIGMAS * sigma));
    }

    /** From RADIUSxSIGMA and the parameters that override it. The radius defaults to 0 and sigma to 1. */
    public static Gaussian of(@Nullable Numbers geometry, @Nullable Double radius, @Nullable Double sigma) {
        Numbers numbers = geometry == null ? Numbers.NONE : geometry;
        return new Gaussian(numbers.get(0, radius, 0), numbers.get(1, sigma, 1));
    }

    /** The whole pixels to each side. Left to itself it ends, as ImageMagick's does, at the last weight that 16 bits show. */
    public int reach() {
        if (radius > 0) {
            // Beyond eight sigmas the weights are lost in a float's rounding.
            return (int) Math.max(1, Math.min(radius, 8 * sigma + 1));
        }
        double peak = Level.QUANTUM / (Math.max(1e-3, sigma) * Math.sqrt(2 * Math.PI));
        double visible = sigma * Math.sqrt(2 * Math.log(Math.max(1, peak)));
        return (int) Math.max(1, Math.max(visible, SMOOTH_SIGMAS * sigma));
    }

    /** The radius rounded up; without one, the same as {@link #reach}. */
    public int lineReach() {
        return radius > 0 ? (int) Math.ceil(radius) : reach();
    }

    /** The radius rounded up; without one, as far as 16 bits show the weights of a round kernel, which are smaller. */
    public int squareReach() {
        double peak = Level.QUANTUM / (Math.max(1e-6, sigma * sigma) * 2 * Math.PI);
        double visible = sigma * Math.sqrt(2 * Math.log(Math.max(1, peak)));
        return radius > 0 ? lineReach() : (int) Math.max(1, Math.max(visible, SMOOTH_SIGMAS * sigma));
    }

    /** The height of the curve at that distance, against its peak. */
    public double bell(int distance) {
        double z = distance / sigma;
        return distance == 0 ? 1 : Math.exp(-z * z / 2);
    }

    /** The weights along one axis, which sum to 1, from one sample at the centre of each pixel. */
    public double[] pointWeights() {
        double[] bell =
                IntStream.rangeClosed(-reach(), reach()).mapToDouble(this::bell).toArray();
        double sum = Arrays.stream(bell).sum();
        return Arrays.stream(bell).map(weight -> weight / sum).toArray();
    }

    /** The weights along one axis, which sum to 1. Each is the mean of three samples across its pixel. */
    public double[] weights() {
        int reach = reach();
        double[] weights = new double[2 * reach + 1];
        for (int third = -3 * reach - 1; third <= 3 * reach + 1; third++) {
            double z = third / (3 * sigma);
            weights[(third + 3 * reach + 1) / 3] += third == 0 ? 1 : Math.exp(-z * z / 2);
        }
        double sum = Arrays.stream(weights).sum();
        Arrays.setAll(weights, i -> weights[i] / sum);
        return weights;
    }

    /** The image with every channel blurred. Edges follow the image's method. */
    public Image blur(Image image) {
        return blur(image, weights());
    }

    /** The same with {@link #pointWeights}. */
    public Image pointBlur(Image image) {
        return blur(image, pointWeights());
    }

    private Image blur(Image image, double[] weights) {
        if (sigma == 0) {
            return image;
        }
        boolean smooth = radius == 0 || radius >= SMOOTH_SIGMAS * sigma;
        return image.withPixels(sigma >= COARSE_SIGMA && smooth ? coarsely(image) : directly(image, weights));
    }

    private Pixels directly(Image image, double[] weights) {
        int reach = reach();
        Pixels padded = Surround.of(image).padded(reach, reach, reach, reach);
        return Pixels.of(
                new TapStage(image.shape().computed(), padded, Taps.separable(weights, weights), Premultiplied::undo));
    }

    /**
     * Blurs only at every few pixels, about half a sigma apart, and fills in with a cubic B-spline. That adds a variance
     * of a third of the step squared, so the first blur has that much less.
     */
    private Pixels coarsely(Image image) {
        int step = Math.max(LEAST_STEP, (int) (sigma / 2));
        int reach = reach();
        double[] taps = new Gaussian(reach, Math.sqrt(sigma * sigma - step * (step / 3.0))).weights();
        // The grid starts one step before the image, and has four points around each of its pixels.
        int before = step + taps.length / 2;
        int margin = image.get(Sampling.VIRTUAL_PIXEL) == VirtualPixel.EDGE ? 0 : before + step;
        Pixels source = margin == 0 ? image.pixels() : Surround.of(image).padded(margin, margin, margin, margin);
        int columns = (image.width() - 1) / step + 4;
        int rows = (image.height() - 1) / step + 4;
        Pixels grid = Resampling.of(
                source,
                Weights.sliding(taps, margin - before, step, source.shape().width(), columns),
                Weights.sliding(taps, margin - before, step, source.shape().height(), rows));
        FilterCurve spline = FilterCurve.of(Filter.SPLINE);
        return Resampling.of(
                grid,
                Weights.interpolating(spline, step, columns, image.width()),
                Weights.interpolating(spline, step, rows, image.height()));
    }
}
