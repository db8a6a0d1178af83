package org.polymagick.internal.operator.distort;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Attribute;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Key;
import org.polymagick.internal.kernel.distort.Mapping;
import org.polymagick.internal.kernel.distort.RadialFilter;
import org.polymagick.internal.kernel.distort.Resampler;
import org.polymagick.internal.kernel.resize.FilterCurve;
import org.polymagick.internal.kernel.sample.Sampling;
import org.polymagick.internal.kernel.sample.Surround;
import org.polymagick.value.Filter;
import org.polymagick.value.Geometry;
import org.polymagick.value.Gravity;
import org.polymagick.value.Interpolation;
import org.polymagick.value.Region;

/** Which part of a distorted plane becomes the result, and how finely it is sampled. */
public final class Viewport {
    /** The part of a distortion to compute, such as 200x100-20+5. What it leaves out stays as it would be. */
    @Attribute("distort:viewport")
    public static final Key<Geometry> VIEWPORT = Key.<Geometry>setting(null)
            .only(
                    geometry -> Arrays.stream(Geometry.Flag.values())
                            .noneMatch(flag -> flag != Geometry.Flag.WIDTH_ONLY && geometry.has(flag)),
                    "a rectangle in pixels, such as 200x100-20+5");

    /** How many times larger than usual the result of a distortion is made, for supersampling. */
    @Attribute("distort:scale")
    public static final Key<Double> SCALE = Key.setting(1.0).only(scale -> scale > 0, "above 0");

    private Viewport() {}

    /**
     * The source as the mapping shows it, in {@code usual} unless the attributes say otherwise. The image's filter
     * averages; with Point, or if an interpolation is given, that takes its place.
     */
    static Image render(Surround source, Mapping reverse, Region usual, @Nullable Interpolation interpolation) {
        Image image = source.image();
        double scale = image.get(SCALE);
        Region view = scaled(chosen(image.find(VIEWPORT), usual), scale);
        Mapping mapping = scale == 1 ? reverse : reverse.magnified(scale);
        Filter filter = image.find(FilterCurve.FILTER);
        if (interpolation != null || filter == Filter.POINT) {
            return Resampler.interpolate(source, mapping, view, image.get(Sampling.INTERPOLATE, interpolation));
        }
        return Resampler.resample(source, mapping, view, radial(filter, image));
    }

    private static RadialFilter radial(@Nullable Filter filter, Image image) {
        if (filter == null && !FilterCurve.isTuned(image)) {
            return RadialFilter.ROBIDOUX;
        }
        return RadialFilter.of(
                FilterCurve.radial(filter == null ? Filter.ROBIDOUX : filter).tuned(image));
    }

    private static Region chosen(@Nullable Geometry given, Region usual) {
        if (given == null) {
            return usual;
        }
        Region region = given.region(usual.size(), Gravity.NORTH_WEST);
        return given.hasOffset() ? region : region.at(usual.x(), usual.y());
    }

    /** A negative offset rounds towards 0, as in PerlMagick. */
    private static Region scaled(Region view, double scale) {
        if (scale == 1) {
            return view;
        }
        return new Region(
                Math.max(1, (int) (view.width() * scale + 0.5)),
                Math.max(1, (int) (view.height() * scale + 0.5)),
                (int) (view.x() * scale + 0.5),
                (int) (view.y() * scale + 0.5));
    }
}
