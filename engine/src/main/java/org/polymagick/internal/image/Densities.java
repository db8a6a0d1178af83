package org.polymagick.internal.image;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.polymagick.value.Density;
import org.polymagick.value.Units;

/** An image's density in pixels to an inch. One of no stated unit is nearly always meant so. */
public final class Densities {
    public static final double CENTIMETERS_PER_INCH = 2.54;

    private Densities() {}

    /** The density, or null if there is none. */
    public static @Nullable Density perInch(Attributes attributes) {
        Density density = attributes.find(Keys.DENSITY);
        return density == null || attributes.get(Keys.UNITS) != Units.PIXELS_PER_CENTIMETER
                ? density
                : new Density(density.x() * CENTIMETERS_PER_INCH, density.y() * CENTIMETERS_PER_INCH);
    }

    public static Density perInch(Attributes attributes, double otherwise) {
        return Objects.requireNonNullElse(perInch(attributes), new Density(otherwise, otherwise));
    }

    public static Image withPerInch(Image image, Density density) {
        return image.with(Keys.DENSITY, density).with(Keys.UNITS, Units.PIXELS_PER_INCH);
    }
}
