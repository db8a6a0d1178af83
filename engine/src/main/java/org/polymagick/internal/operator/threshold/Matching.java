package org.polymagick.internal.operator.threshold;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.Fuzz;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.kernel.paint.Coat;
import org.polymagick.internal.kernel.paint.Flood;
import org.polymagick.internal.kernel.paint.Stencil;
import org.polymagick.value.Color;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Geometry;
import org.polymagick.value.Gravity;
import org.polymagick.value.Level;
import org.polymagick.value.Region;

/** Prepares a picture for comparing its pixels with colours. */
final class Matching {
    private Matching() {}

    /** With the colour and alpha that tell its pixels from that colour, if there is one. */
    static Image ableToTell(Image image, @Nullable Color color) {
        return color == null ? image : Layouts.ableToHold(image, color);
    }

    /** With the channels in which a range between two colours is meant: inks only if those are given as inks. */
    static Image comparable(Image image, Color one, Color other) {
        if (image.shape().colors() == 4 && !one.isCmyk()) {
            return Layouts.inSpace(image, Colorspace.SRGB);
        }
        return Layouts.ableToHold(Layouts.ableToHold(image, one.withAlpha(1)), other.withAlpha(1));
    }

    /**
     * The coat on all that is reached from a seed through pixels like {@code target}, or like the seed if there is none.
     * With {@code invert} the flood goes through the pixels that are unlike it.
     */
    static Image flooded(Coat coat, Region seed, @Nullable Color target, @Nullable Level fuzz, boolean invert) {
        Image image = coat.image();
        Fuzz likeness = Fuzz.of(image, fuzz);
        return coat.throughWhole(raster -> {
            float[] samples = target == null ? raster.pixel(seed.x(), seed.y()) : Paint.samples(target, image);

            return Flood.from(
                    raster, seed.x(), seed.y(), Stencil.like(samples, likeness).inverted(invert));
        });
    }

    /** The pixel that a flood starts from, which must lie in the picture. */
    static Region seed(Image image, @Nullable Geometry geometry, @Nullable Integer x, @Nullable Integer y) {
        if (geometry != null && (geometry.width(0) > 1 || geometry.height(0) > 1)) {
            throw new IllegalArgumentException("'" + geometry + "' is not the place of a pixel, such as +20+15");
        }
        Region seed = (geometry == null ? Geometry.EMPTY : geometry)
                .with(1, 1, x, y)
                .region(image.size(), Gravity.NORTH_WEST);
        if (seed.x() < 0 || seed.y() < 0 || seed.x() >= image.width() || seed.y() >= image.height()) {
            throw new IllegalArgumentException(
                    "the pixel " + seed.x() + "," + seed.y() + " lies outside the " + image.size() + " picture");
        }
        return seed;
    }
}
