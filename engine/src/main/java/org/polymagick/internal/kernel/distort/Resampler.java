package org.polymagick.internal.kernel.distort;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Pace;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.kernel.color.Premultiplied;
import org.polymagick.internal.kernel.sample.Interpolator;
import org.polymagick.internal.kernel.sample.Surround;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Interpolation;
import org.polymagick.value.Region;
import org.polymagick.value.VirtualPixel;

/** Makes an image whose every pixel is the average of its footprint in a source. Colours are weighted by alpha. */
public final class Resampler {
    /** One pixel may average thousands of others, or be pulled by thousands of control points. */
    private static final int PIXEL_STEPS = 1 << 10;

    private Resampler() {}

    /** The image moved by {@code forward}, with the background colour around it, on just enough pixels to hold it. */
    public static Image transformed(Image image, Affine forward) {
        Region view = forward.bounds(image.place());
        return resample(
                Surround.visible(image, VirtualPixel.BACKGROUND), forward.inverse(), view, RadialFilter.ROBIDOUX);
    }

    /**
     * The part {@code view} of what the mapping makes of the source. The view's corner becomes the page offset, on a
     * canvas of the result's own size.
     */
    public static Image resample(Surround source, Mapping reverse, Region view, RadialFilter filter) {
        Image image = source.image();
        Shape shape = image.shape().withSize(view.size()).computed();
        double left = image.page().x() + 0.5;
        double top = image.page().y() + 0.5;
        float[] matte = Paint.samples(image.get(Keys.MATTE_COLOR), image);
        Pixels pixels = image.pixels().whole(shape, raster -> {
            EllipticalAverage average = new EllipticalAverage(source, raster, filter);
            Footprint footprint = new Footprint();
            Pace pace = new Pace();
            return (y, row) -> {
                average.nextRow();
                for (int x = 0; x < shape.width(); x++) {
                    pace.spend(PIXEL_STEPS);
                    reverse.map(view.x() + 0.5 + x, view.y() + 0.5 + y, footprint);
                    if (Double.isNaN(footprint.u) || Double.isNaN(footprint.v)) {
                        paint(matte, shape, row, x);
                    } else {
                        average.sample(footprint.u - left, footprint.v - top, footprint, row, x);
                    }
                }
                Premultiplied.undo(row, shape);
            };
        });
        return image.withPixels(pixels).with(Keys.PAGE, new Region(0, 0, view.x(), view.y()));
    }

    /** The same from the colour at each footprint's centre, whatever its shape. */
    public static Image interpolate(Surround source, Mapping reverse, Region view, Interpolation method) {
        Image image = source.image();
        Shape shape = image.shape().withSize(view.size()).computed();
        double left = image.page().x() + 0.5;
        double top = image.page().y() + 0.5;
        float[] matte = Paint.samples(image.get(Keys.MATTE_COLOR), image);
        Pixels pixels = image.pixels().whole(shape, raster -> {
            Interpolator interpolator = new Interpolator(source, raster, method);
            Footprint footprint = new Footprint();
            Pace pace = new Pace();
            return (y, row) -> {
                for (int x = 0; x < shape.width(); x++) {
                    pace.spend(PIXEL_STEPS);
                    reverse.map(view.x() + 0.5 + x, view.y() + 0.5 + y, footprint);
                    if (Double.isNaN(footprint.u) || Double.isNaN(footprint.v)) {
                        for (int c = 0; c < matte.length; c++) {
                            row[c][x] = matte[c];
                        }
                    } else {
                        interpolator.sample(footprint.u - left, footprint.v - top, row, x);
                    }
                }
            };
        });
        return image.withPixels(pixels).with(Keys.PAGE, new Region(0, 0, view.x(), view.y()));
    }

    private static void paint(float[] color, Shape shape, float[][] row, int x) {
        for (int c = 0; c < color.length; c++) {
            row[c][x] = shape.alpha() && c < shape.colors() ? color[c] * color[shape.colors()] : color[c];
        }
    }
}
