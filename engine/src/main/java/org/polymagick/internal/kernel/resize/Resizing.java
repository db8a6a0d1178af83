package org.polymagick.internal.kernel.resize;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Filter;
import org.polymagick.value.Region;
import org.polymagick.value.Size;

/** Resizes a frame together with its canvas. */
public final class Resizing {
    private Resizing() {}

    /** Through the image's own filter, or the default one. */
    public static Image filtered(Image image, Size size) {
        return filtered(image, size, null, null, 1);
    }

    /**
     * Through that filter, the image's own, or the default one. If the size stays and no filtering is asked for, so
     * does the image.
     *
     * @param support where to cut the filter off, if not at its usual distance
     * @param blur the factor by which to stretch it
     */
    public static Image filtered(
            Image image, Size size, @Nullable Filter filter, @Nullable Double support, double blur) {
        if (!(blur > 0)) {
            throw new IllegalArgumentException("blur must be above 0: below 1 sharpens, and above 1 softens");
        }
        Filter chosen = filter != null ? filter : image.find(FilterCurve.FILTER);
        if (chosen == null
                && support == null
                && blur == 1
                && !FilterCurve.isTuned(image)
                && size.equals(image.size())) {
            return image;
        }
        FilterCurve curve = FilterCurve.of(chosen != null ? chosen : defaultFilter(image, size))
                .tuned(image);
        curve = (support == null ? curve : curve.withSupport(support)).blurred(blur);
        return computed(image, Resampling.filtered(image.pixels(), size, curve));
    }

    /** Lanczos rings where there are hard edges or few pixels, so those pictures get Mitchell. */
    private static Filter defaultFilter(Image image, Size size) {
        boolean enlarges = (long) size.width() * size.height() > image.area();
        boolean graphic = image.hasAlpha() || image.shape().colors() == 1 || image.find(Keys.COLORMAP) != null;
        return enlarges || graphic ? Filter.MITCHELL : Filter.LANCZOS;
    }

    /** The size to give the stored pixels so that the picture, once it is upright, has the size that {@code fit} chooses. */
    public static Size beforeTurning(Image image, UnaryOperator<Size> fit) {
        return image.get(Keys.ORIENTATION).swapsAxes()
                ? turned(fit.apply(turned(image.size())))
                : fit.apply(image.size());
    }

    private static Size turned(Size size) {
        return new Size(/* width= */ size.height(), /* height= */ size.width());
    }

    /** By picking pixels. */
    public static Image sampled(Image image, Size size) {
        return moved(image, Nearest.of(image.pixels(), size));
    }

    /** The image with new colours at another size. */
    public static Image computed(Image image, Pixels resized) {
        return image.withPixels(resized).with(Keys.PAGE, page(image, resized.shape()));
    }

    /** The image with its own colours at another size. */
    public static Image moved(Image image, Pixels resized) {
        return image.withMovedPixels(resized).with(Keys.PAGE, page(image, resized.shape()));
    }

    private static Region page(Image image, Shape resized) {
        Region page = image.get(Keys.PAGE);
        double across = (double) resized.width() / image.width();
        double down = (double) resized.height() / image.height();
        return new Region(
                (int) Math.floor(page.width() * across + 0.5),
                (int) Math.floor(page.height() * down + 0.5),
                (int) Math.ceil(page.x() * across - 0.5),
                (int) Math.ceil(page.y() * down - 0.5));
    }
}
