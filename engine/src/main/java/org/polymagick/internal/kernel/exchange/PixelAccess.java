package org.polymagick.internal.kernel.exchange;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.kernel.crop.Window;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Raster;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Color;
import org.polymagick.value.Region;

/** Reads and changes rectangles of an image. It stores the image once, and a change copies only the rows that it touches. */
public final class PixelAccess {
    private PixelAccess() {}

    /** The samples of a rectangle inside the image, pixel after pixel. */
    public static float[] read(Image image, Region region, ChannelMap map) {
        requireInside(image, region);
        long count = region.area() * map.length();
        Job.current().limits().checkMemory(count * Double.BYTES, "an array of " + count + " samples");
        Image fitted =
                map.fit(image.withMovedPixels(Window.of(Pixels.of(image.pixels().raster()), region)));
        float[] samples = new float[Math.toIntExact(count)];
        fitted.pixels()
                .forEachRow((y, row) ->
                        map.export(row, fitted.shape(), region.width(), samples, y * region.width() * map.length()));
        return samples;
    }

    /** The image with new samples in a rectangle inside it. The channels that the map leaves out stay. */
    public static Image write(Image image, Region region, ChannelMap map, SampleArray samples) {
        requireInside(image, region);
        long count = region.area() * map.length();
        if (samples.length() != count) {
            throw new IllegalArgumentException(region.width() + "x" + region.height() + " pixels of " + map.letters()
                    + " take " + count + " samples, not " + samples.length());
        }
        Image fitted = map.fit(image);
        Shape shape = fitted.shape().holding(samples.type((int) count));
        Raster.Builder edit = (shape.equals(fitted.shape())
                        ? fitted.pixels()
                        : fitted.pixels().map(shape, in -> in))
                .raster()
                .edit();
        float[][] row = shape.newRow();
        for (int i = 0; i < region.height(); i++) {
            edit.read(region.y() + i, row);
            map.store(samples, i * region.width() * map.length(), region.width(), row, region.x(), shape);
            for (float[] channel : row) {
                Samples.round(channel, shape.width(), shape.type());
            }
            edit.write(region.y() + i, row);
        }
        return fitted.withPixels(Pixels.of(edit.build()));
    }

    /** The colour of one pixel. */
    public static Color colorAt(Image image, int x, int y) {
        requireInside(image, new Region(1, 1, x, y));
        return Paint.color(image.pixels().raster().pixel(x, y), image);
    }

    /** The image with one pixel of that colour. */
    public static Image withColorAt(Image image, int x, int y, Color color) {
        Image able = Layouts.ableToHold(image, color);
        ChannelMap map =
                able.shape().colors() == 1 ? new ChannelMap(able.hasAlpha() ? "IA" : "I") : ChannelMap.of(null, able);
        return write(able, new Region(1, 1, x, y), map, SampleArray.from(Paint.samples(color, able)));
    }

    private static void requireInside(Image image, Region region) {
        if (!region.intersect(image.bounds()).equals(region)) {
            throw new IllegalArgumentException(region + " does not lie inside the image, which is " + image.size());
        }
    }
}
