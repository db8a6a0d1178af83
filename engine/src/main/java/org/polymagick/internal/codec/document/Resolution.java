package org.polymagick.internal.codec.document;

import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Job;
import org.polymagick.value.Density;
import org.polymagick.value.Size;
import org.polymagick.value.Units;

/** Relates pixels to lengths. */
public final class Resolution {
    /** The unit of PDF and PostScript. */
    public static final double POINTS_PER_INCH = 72;

    private static final double CENTIMETERS_PER_INCH = 2.54;

    private Resolution() {}

    /** The density in pixels per inch, whatever its unit. */
    public static Density perInch(Attributes attributes, double otherwise) {
        Density density = attributes.find(Keys.DENSITY);
        if (density == null) {
            return new Density(otherwise, otherwise);
        }
        double factor = attributes.get(Keys.UNITS) == Units.PIXELS_PER_CENTIMETER ? CENTIMETERS_PER_INCH : 1;
        return new Density(density.x() * factor, density.y() * factor);
    }

    /** The nearest size in whole pixels, of at least one each way and within the limits. */
    public static Size pixels(double width, double height) {
        long columns = Math.max(1, Math.round(width));
        long rows = Math.max(1, Math.round(height));
        Job.current().limits().checkSize(columns, rows);
        return new Size((int) columns, (int) rows);
    }

    /** The image with the density that it was rendered at. */
    public static Image marked(Image image, Density perInch) {
        return image.with(Keys.DENSITY, perInch).with(Keys.UNITS, Units.PIXELS_PER_INCH);
    }
}
