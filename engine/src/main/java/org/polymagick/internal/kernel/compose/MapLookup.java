package org.polymagick.internal.kernel.compose;

import java.util.function.BiFunction;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.distort.RadialFilter;
import org.polymagick.internal.kernel.distort.Resampler;
import org.polymagick.internal.kernel.sample.Sampling;
import org.polymagick.internal.kernel.sample.Surround;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Raster;
import org.polymagick.internal.syntax.Numbers;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Compose;
import org.polymagick.value.Interpolation;
import org.polymagick.value.Region;

/**
 * The operators whose source is a map: its red and green say, across and down, where each pixel that it covers is taken
 * from or how much it is blurred. What they give takes the place of that part of the destination.
 */
final class MapLookup {
    /** Four deviations of a Gaussian. A footprint's axes are two deviations long, so the least is half a pixel. */
    private static final RadialFilter GAUSSIAN = new RadialFilter(2, r -> Math.exp(-2 * r * r));

    private final Image destination;
    private final Image map;
    private final Region place;

    /** A lookup through the map, whose top left corner is at ({@code x}, {@code y}) of the destination. */
    MapLookup(Image destination, Image map, int x, int y) {
        this.destination = destination.with(Keys.PAGE, null);
        this.map = map.shape().colors() == 4 ? Layouts.inSpace(map, Colorspace.SRGB) : map;
        this.place = new Region(map.width(), map.height(), x, y);
    }

    /** Each pixel comes from an offset: from itself if {@code relative}, and else from one centre. Mid-grey is none. */
    Image displaced(boolean relative) {
        ComposeArguments given = relative
                ? ComposeArguments.of(destination, 2, "Displace's scaleX x scaleY")
                : ComposeArguments.of(destination, 4, "Distort's scaleX x scaleY + centreX + centreY");
        Numbers numbers = given.numbers();
        Region basis = given.isAbsolute() ? destination.bounds() : place;
        double halfWidth = (basis.width() - 1) / 2.0;
        double halfHeight = (basis.height() - 1) / 2.0;
        boolean shares = numbers.hasPercent() || !(numbers.has(0) || numbers.has(1));
        double first = numbers.get(0, shares ? 100 : 0);
        double scaleX = first * (shares ? halfWidth / 100 : 1);
        double scaleY = numbers.get(1, first) * (shares ? halfHeight / 100 : 1);
        double centreX = basis.x() + numbers.get(2, halfWidth) + 0.5;
        double centreY = basis.y() + numbers.get(3, halfHeight) + 0.5;
        Interpolation method = destination.get(Sampling.INTERPOLATE);
        return faded(through((source, levels) -> Resampler.interpolate(
                source,
                (x, y, footprint) -> footprint.at(
                        (relative ? x : centreX) + scaleX * (2 * level(levels, x, y, 0) - 1),
                        (relative ? y : centreY) + scaleY * (2 * level(levels, x, y, 1) - 1)),
                place,
                method)));
    }

    /** White blurs by the full deviations. Given two angles, blue turns the ellipse from the first to the second. */
    Image blurred() {
        Numbers numbers = ComposeArguments.of(destination, 4, "Blur's sigmaX x sigmaY + angle + angle")
                .numbers();
        if (!numbers.has(0) || numbers.hasPercent()) {
            throw new IllegalArgumentException("Blur needs args in pixels, such as 3, 3x1 or 3x1+30");
        }
        double width = 2 * numbers.get(0, 0);
        double height = 2 * numbers.get(1, width / 2);
        double start = Math.toRadians(numbers.get(2, 0));
        double sweep = numbers.has(3) ? Math.toRadians(numbers.get(3, 0)) - start : 0;
        return through((source, levels) -> Resampler.resample(
                source,
                (x, y, footprint) -> {
                    double along = width * level(levels, x, y, 0);
                    double across = height * level(levels, x, y, 1);
                    double angle = start + sweep * level(levels, x, y, 2);
                    double cos = Math.cos(angle);
                    double sin = Math.sin(angle);
                    footprint.at(x, y);
                    footprint.slopes(along * cos, -across * sin, along * sin, across * cos);
                },
                place,
                GAUSSIAN));
    }

    /** Stores the map, when the result is first read, for a resampling that looks at it. */
    private Image through(BiFunction<Surround, Raster, Image> resampling) {
        Surround source = Surround.visible(destination, destination.get(Sampling.VIRTUAL_PIXEL));
        Image image = source.image();
        return image.withPixels(Pixels.defer(
                image.shape().withSize(place.size()).computed(),
                () -> resampling.apply(source, map.pixels().raster()).pixels(),
                image.pixels(),
                map.pixels()));
    }

    /** One of the map's channels over a place of the destination. Grey stands for them all. */
    private float level(Raster levels, double x, double y, int channel) {
        return levels.sample(
                (int) (x - place.x()), (int) (y - place.y()), levels.shape().colors() == 1 ? 0 : channel);
    }

    /** Where the map is transparent it names no pixel. */
    private Image faded(Image result) {
        return map.hasAlpha() ? Compositor.place(result, map, 0, 0, Compose.DST_IN) : result;
    }
}
