package org.polymagick.internal.kernel.resize;

import java.util.Objects;
import org.polymagick.internal.image.Attribute;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Key;
import org.polymagick.value.Filter;

/** A {@link Filter} as a weight for each distance. Weights are relative: divide by their sum. */
public final class FilterCurve {
    /** The filter that resizing and distorting use when they are given none. */
    @Attribute("filter")
    public static final Key<Filter> FILTER = Key.setting(null);

    /** The stretch of the filter that resizes or distorts: above 1 softens, and below 1 sharpens. */
    @Attribute("filter:blur")
    public static final Key<Double> BLUR =
            Key.<Double>setting(null).only(blur -> blur > 0 && blur <= 1000, "above 0 and at most 1000");

    /** The distance in pixels at which that filter is cut off. */
    @Attribute("filter:support")
    public static final Key<Double> SUPPORT = Key.<Double>setting(null).only(end -> end >= 0 && end <= 64, "0 to 64");

    /** The same as a number of lobes, for Lanczos and other windowed filters. */
    @Attribute("filter:lobes")
    public static final Key<Integer> LOBES =
            Key.<Integer>setting(null).only(lobes -> lobes >= 1 && lobes <= 16, "1 to 16");

    /** The sigma of the Gaussian filter, in pixels. */
    @Attribute("filter:sigma")
    public static final Key<Double> SIGMA =
            Key.<Double>setting(0.5).only(sigma -> sigma > 0 && sigma <= 500, "above 0 and at most 500");

    private static final double JINC_FIRST_ZERO = jincZero(1);

    private final Filter filter;
    private final boolean radial;

    /** Where the function ends before it is stretched by {@link #blur}. */
    private final double extent;

    private final double blur;

    private FilterCurve(Filter filter, boolean radial, double extent, double blur) {
        this.filter = filter;
        this.radial = radial;
        this.extent = extent;
        this.blur = blur;
    }

    /** The filter along one axis. */
    public static FilterCurve of(Filter filter) {
        return new FilterCurve(filter, false, extent(filter), sharpening(filter));
    }

    /** The filter by distance in the plane, for elliptical resampling: jinc takes the place of sinc. */
    public static FilterCurve radial(Filter filter) {
        double extent = extent(filter);
        if (filter == Filter.BOX) {
            // The smallest disc that always holds a pixel's centre.
            extent = Math.sqrt(0.5);
        } else if (isWindowed(filter)) {
            extent = jincZero((int) extent);
        }
        double blur = filter == Filter.LANCZOS_RADIUS ? Math.floor(extent) / extent : sharpening(filter);
        return new FilterCurve(filter, true, extent, blur);
    }

    /** Whether the image has an attribute that changes the shape of any filter. */
    public static boolean isTuned(Image image) {
        return image.find(BLUR) != null || image.find(SUPPORT) != null || image.find(LOBES) != null;
    }

    /** This filter as the image's filter: attributes have it. */
    public FilterCurve tuned(Image image) {
        Integer lobes = image.find(LOBES);
        Double support = image.find(SUPPORT);
        double end = support != null ? support : lobes == null ? extent : radial ? jincZero(lobes) : lobes;
        double width = filter == Filter.GAUSSIAN ? 2 * image.get(SIGMA) : 1;
        return withSupport(end).blurred(width * Objects.requireNonNullElse(image.find(BLUR), 1.0));
    }

    /** This filter cut off at another distance. A window widens or narrows to end there. */
    public FilterCurve withSupport(double support) {
        return new FilterCurve(filter, radial, support, blur);
    }

    /** This filter stretched by a factor: above 1 it blurs, and below 1 it sharpens. */
    public FilterCurve blurred(double factor) {
        return new FilterCurve(filter, radial, extent, blur * factor);
    }

    /** The distance beyond which pixels have no weight. It is 0 for the nearest pixel alone. */
    public double support() {
        return extent * blur;
    }

    /** Whether it removes fine detail, so that it makes little difference if some has gone already. */
    boolean isSmoothing() {
        return filter != Filter.BOX && filter != Filter.POINT && support() >= 1 && blur > 0.9;
    }

    /** The weight at a distance of at most {@link #support()}, to either side. */
    public double at(double distance) {
        double x = Math.abs(distance) / blur;
        return switch (filter) {
            case POINT, BOX -> 1;
            case TRIANGLE -> Math.max(0, 1 - x);
            case GAUSSIAN -> Math.exp(-2 * x * x);
            case QUADRATIC -> FilterShapes.quadratic(x);
            case HERMITE -> FilterShapes.cubic(x, 0, 0);
            case CUBIC, SPLINE -> FilterShapes.keys(x, 1);
            case CATROM -> FilterShapes.keys(x, 0);
            case MITCHELL -> FilterShapes.keys(x, 1.0 / 3);
            case ROBIDOUX -> FilterShapes.keys(x, 12 / (19 + 9 * Math.sqrt(2)));
            case ROBIDOUX_SHARP -> FilterShapes.keys(x, 6 / (13 + 7 * Math.sqrt(2)));
            case CUBIC_SPLINE -> FilterShapes.naturalSpline(x);
            case LAGRANGE -> FilterShapes.lagrange(x, extent);
            case MAGIC_KERNEL_SHARP2013 -> FilterShapes.sharpenedQuadratic(x, 6, -1) / 4;
            case MAGIC_KERNEL_SHARP2021 -> FilterShapes.sharpenedQuadratic(x, 204, -35, 6, -1) / 144;
            case JINC -> Bessel.jinc(x);
            case SINC, SINC_FAST -> Bessel.sinc(x);
            case LANCZOS, LANCZOS_SHARP, LANCZOS_RADIUS, LANCZOS2, LANCZOS2_SHARP ->
                lobes(x) * lobes(x / extent * (radial ? JINC_FIRST_ZERO : 1));
            case HANN, HAMMING, BLACKMAN, BOHMAN, COSINE, KAISER, WELCH, PARZEN, BARTLETT ->
                lobes(x) * FilterShapes.window(filter, x / extent);
        };
    }

    private double lobes(double x) {
        return radial ? Bessel.jinc(x) : Bessel.sinc(x);
    }

    private static double jincZero(int n) {
        return Bessel.j1Zero(n) / Math.PI;
    }

    private static boolean isWindowed(Filter filter) {
        return switch (filter) {
            case LANCZOS, LANCZOS_SHARP, LANCZOS_RADIUS, LANCZOS2, LANCZOS2_SHARP -> true;
            case HANN, HAMMING, BLACKMAN, BOHMAN, COSINE, KAISER, WELCH, PARZEN, BARTLETT -> true;
            default -> false;
        };
    }

    private static double extent(Filter filter) {
        return switch (filter) {
            case POINT -> 0;
            case BOX -> 0.5;
            case TRIANGLE, HERMITE -> 1;
            case QUADRATIC -> 1.5;
            case CUBIC, SPLINE, CATROM, MITCHELL, ROBIDOUX, ROBIDOUX_SHARP, CUBIC_SPLINE -> 2;
            case GAUSSIAN, LAGRANGE, LANCZOS2, LANCZOS2_SHARP -> 2;
            case MAGIC_KERNEL_SHARP2013 -> 2.5;
            case LANCZOS, LANCZOS_SHARP, LANCZOS_RADIUS, COSINE, WELCH -> 3;
            case JINC -> jincZero(3);
            case SINC, SINC_FAST, HANN, HAMMING, BLACKMAN, BOHMAN, KAISER, PARZEN, BARTLETT -> 4;
            case MAGIC_KERNEL_SHARP2021 -> 4.5;
        };
    }

    /** Robidoux's factors, with which a distortion that moves nothing changes straight lines least. */
    private static double sharpening(Filter filter) {
        return switch (filter) {
            case LANCZOS_SHARP -> 0.9812505644269356;
            case LANCZOS2_SHARP -> 0.9549963639785485;
            default -> 1;
        };
    }
}
