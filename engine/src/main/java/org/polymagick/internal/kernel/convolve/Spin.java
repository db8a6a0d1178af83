package org.polymagick.internal.kernel.convolve;

import java.util.Arrays;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.Premultiplied;
import org.polymagick.internal.kernel.sample.Plane;
import org.polymagick.internal.kernel.sample.Surround;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.Shape;

/**
 * A blur along arcs around the centre. Short arcs are sampled where ImageMagick samples them, and long ones are left to
 * {@link RingBlur}.
 */
public final class Spin implements RowReader {
    /** Past this many samples for each pixel, unrolling the image into rings is both quicker and smoother. */
    private static final int MOST_TURNS = 48;

    private final Shape shape;
    private final Plane plane;
    private final double centerX;
    private final double centerY;
    private final double[] cosines;
    private final double[] sines;
    private final float[] pixel;

    private Spin(Plane plane, Shape shape, double radians) {
        this.shape = shape;
        this.plane = plane;
        this.centerX = (shape.width() - 1) / 2.0;
        this.centerY = (shape.height() - 1) / 2.0;
        int turns = turns(radians, Math.hypot(centerX, centerY));
        this.cosines = new double[turns];
        this.sines = new double[turns];
        Arrays.setAll(cosines, i -> Math.cos(radians * (i / (turns - 1.0) - 0.5)));
        Arrays.setAll(sines, i -> Math.sin(radians * (i / (turns - 1.0) - 0.5)));
        this.pixel = new float[shape.channels()];
    }

    /** The image blurred over arcs of that many degrees, weighted by alpha. */
    public static Image apply(Image image, double degrees) {
        double radians = Math.toRadians(degrees);
        double corner = Math.hypot(image.width() - 1, image.height() - 1) / 2;
        int turns = turns(radians, corner);
        if (turns > MOST_TURNS && RingBlur.samples(corner) < (double) turns * image.width() * image.height()) {
            return RingBlur.apply(image, Math.abs(radians));
        }
        Surround surround = Surround.of(image);
        Shape shape = image.shape().computed();
        return image.withPixels(image.pixels()
                .whole(shape, raster -> new Spin(new Plane(surround, raster), shape, radians)));
    }

    /** How many samples the arc through a corner gets. Nearer the centre, some are skipped. */
    private static int turns(double radians, double corner) {
        return Math.max(2, (int) Math.abs(4 * radians * Math.sqrt(corner) + 2));
    }

    @Override
    public void read(int y, float[][] row) {
        double corner = Math.hypot(centerX, centerY);
        double dy = y - centerY;
        for (int x = 0; x < shape.width(); x++) {
            double dx = x - centerX;
            int step = (int) Math.min(cosines.length - 1, corner / Math.max(0.5, Math.sqrt(dx * dx + dy * dy)));
            average(dx, dy, Math.max(1, step), row, x);
        }
        Premultiplied.undo(row, shape);
    }

    private void average(double dx, double dy, int step, float[][] row, int x) {
        int colors = shape.colors();
        for (int c = 0; c < pixel.length; c++) {
            row[c][x] = 0;
        }
        int count = (cosines.length + step - 1) / step;
        float share = 1f / count;
        for (int i = 0; i < cosines.length; i += step) {
            plane.pixel(
                    nearest(centerX + dx * cosines[i] - dy * sines[i]),
                    nearest(centerY + dx * sines[i] + dy * cosines[i]),
                    pixel);
            float weight = share;
            if (shape.alpha()) {
                weight *= pixel[colors];
                row[colors][x] += weight;
            }
            for (int c = 0; c < colors; c++) {
                row[c][x] += weight * pixel[c];
            }
        }
    }

    /** Adding 1.5 * 2^52 rounds to a whole number and leaves that in the low bits; a cast is far slower. */
    static int nearest(double position) {
        return (int) Double.doubleToRawLongBits(position + 0x1.8p52);
    }
}
