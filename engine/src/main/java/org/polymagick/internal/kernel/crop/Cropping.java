package org.polymagick.internal.kernel.crop;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.value.Geometry;
import org.polymagick.value.Gravity;
import org.polymagick.value.Region;
import org.polymagick.value.Size;

/** Crops an image. A rectangle names a place on the canvas, and what is cut out keeps its place there. */
public final class Cropping {
    private Cropping() {}

    /** The rectangle that the geometry names. With {@code !}, that rectangle becomes the canvas. */
    public static Image crop(Image image, Geometry geometry, Gravity gravity) {
        Region region = regionOf(image, geometry, gravity);
        Image cropped = crop(image, region);
        if (!geometry.has(Geometry.Flag.EXACT)
                || image.place().intersect(region).isEmpty()) {
            return cropped;
        }
        Region page = cropped.page();
        return cropped.with(Keys.PAGE, region.at(page.x() - region.x(), page.y() - region.y()));
    }

    /** Shares and gravity go by the image's size, as in PerlMagick, but a side that is not given spans the canvas. */
    static Region regionOf(Image image, Geometry geometry, Gravity gravity) {
        Size span = image.size();
        if (!geometry.has(Geometry.Flag.PERCENT)) {
            Size canvas = canvasOf(image);
            span = new Size(
                    geometry.width(0) == 0 ? canvas.width() : span.width(),
                    geometry.height(0) == 0 ? canvas.height() : span.height());
        }
        return geometry.region(span, gravity);
    }

    /** The canvas, grown to reach the image's far corner. */
    private static Size canvasOf(Image image) {
        Region page = image.page();
        return new Size(
                Math.max(page.width(), page.x() + image.width()), Math.max(page.height(), page.y() + image.height()));
    }

    /** The part of the image in that rectangle of the canvas. If there is none, a warning and {@link #nothing}. */
    public static Image crop(Image image, Region region) {
        Region bounds = image.place();
        Region kept = bounds.intersect(region);
        if (kept.isEmpty()) {
            Fault.OPTION.warn(miss(region, bounds));
            return nothing(image);
        }
        return cut(image, kept.at(kept.x() - bounds.x(), kept.y() - bounds.y()));
    }

    private static String miss(Region region, Region bounds) {
        String message = "geometry does not contain image: " + region + " misses the image at " + bounds;
        return bounds.x() == 0 && bounds.y() == 0
                ? message
                : message + "; offsets count from the corner of the page, and an earlier Crop or Trim leaves the"
                        + " image at its old place there, so call Set(page: '0x0+0+0') to count from the image";
    }

    /** A rectangle inside the image, in the image's own coordinates. */
    public static Image cut(Image image, Region region) {
        Region page = image.page();
        return image.withMovedPixels(Window.of(image.pixels(), region))
                .with(Keys.PAGE, page.at(page.x() + region.x(), page.y() + region.y()));
    }

    /** What PerlMagick leaves of an image when no pixel remains: a transparent one, just off the canvas. */
    public static Image nothing(Image image) {
        Image clear = Layouts.withAlpha(image);
        float[] samples = Paint.samples(image.get(Keys.BACKGROUND).withAlpha(0), clear);
        return image.withPixels(Paint.solid(clear.shape().withSize(1, 1), samples))
                .with(Keys.PAGE, image.page().at(-1, -1));
    }
}
