package org.polymagick.internal.kernel.convolve;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.Premultiplied;
import org.polymagick.internal.kernel.sample.Interpolator;
import org.polymagick.internal.kernel.sample.Plane;
import org.polymagick.internal.kernel.sample.Surround;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Interpolation;
import org.polymagick.value.VirtualPixel;

/**
 * A blur along arcs whose cost does not depend on their length. The image is unrolled into rings, each ring is blurred
 * with running sums, and the result is rolled up again. A blurred ring is smooth, so a few bins for each arc hold it.
 */
final class RingBlur {
    private static final int RINGS_PER_PIXEL = 2;
    private static final int BINS_PER_ARC = 32;
    private static final double TURN = 2 * Math.PI;

    private final Shape shape;
    private final double centerX;
    private final double centerY;
    private final int bins;

    /** The length of the blur, in bins. */
    private final double arc;

    /** A row for each ring, whose last column repeats the first. */
    private final Shape unrolled;

    private RingBlur(Shape shape, double radians) {
        this.shape = shape;
        this.centerX = (shape.width() - 1) / 2.0;
        this.centerY = (shape.height() - 1) / 2.0;
        this.bins = (int) Math.ceil(BINS_PER_ARC * TURN / radians);
        this.arc = radians / TURN * bins;
        this.unrolled = shape.withSize(bins + 1, (int) (RINGS_PER_PIXEL * Math.hypot(centerX, centerY)) + 2);
    }

    /** About how many pixels it reads, which is many for a thin image since rings are whole. */
    static double samples(double cornerRadius) {
        return RINGS_PER_PIXEL * Math.PI * cornerRadius * cornerRadius;
    }

    /** The image blurred over arcs of a positive angle, weighted by alpha. */
    static Image apply(Image image, double radians) {
        RingBlur blur = new RingBlur(image.shape().computed(), radians);
        Surround surround = Surround.of(image);
        Pixels rings = image.pixels().whole(blur.unrolled, raster -> blur.unroll(new Plane(surround, raster)));
        Surround aroundRings = Surround.of(image.withPixels(rings), VirtualPixel.EDGE);
        return image.withPixels(rings.whole(
                blur.shape, raster -> blur.rollUp(new Interpolator(aroundRings, raster, Interpolation.BILINEAR))));
    }

    private RowReader unroll(Plane plane) {
        float[] pixel = new float[shape.channels()];
        double[][] totals = new double[shape.channels()][bins + 1];
        return (ring, row) -> {
            accumulate(plane, (double) ring / RINGS_PER_PIXEL, pixel, totals);
            for (int c = 0; c < totals.length; c++) {
                for (int bin = 0; bin <= bins; bin++) {
                    row[c][bin] = (float) ((upTo(totals[c], bin + arc / 2) - upTo(totals[c], bin - arc / 2)) / arc);
                }
            }
            Premultiplied.undo(row, unrolled);
        };
    }

    /** Walks a ring in steps of at most a pixel, and notes at each bin the sum of the means of those before it. */
    private void accumulate(Plane plane, double radius, float[] pixel, double[][] totals) {
        int steps = (int) (TURN * radius / bins) + 1;
        double angle = TURN / bins / steps;
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        double dx = radius * Math.cos(angle / 2);
        double dy = radius * Math.sin(angle / 2);
        double share = 1.0 / steps;
        for (int bin = 1; bin <= bins; bin++) {
            for (double[] total : totals) {
                total[bin] = total[bin - 1];
            }
            for (int i = 0; i < steps; i++) {
                plane.pixel(Spin.nearest(centerX + dx), Spin.nearest(centerY + dy), pixel);
                double weight = shape.alpha() ? share * pixel[shape.colors()] : share;
                for (int c = 0; c < pixel.length; c++) {
                    totals[c][bin] += c < shape.colors() ? weight * pixel[c] : weight;
                }
                double turned = dx * cos - dy * sin;
                dy = dx * sin + dy * cos;
                dx = turned;
            }
        }
    }

    /** The running sum at any place, counting whole laps. */
    private double upTo(double[] totals, double place) {
        int whole = (int) Math.floor(place);
        int bin = Math.floorMod(whole, bins);
        return Math.floorDiv(whole, bins) * totals[bins]
                + totals[bin]
                + (place - whole) * (totals[bin + 1] - totals[bin]);
    }

    private RowReader rollUp(Interpolator rings) {
        return (y, row) -> {
            double dy = y - centerY;
            for (int x = 0; x < shape.width(); x++) {
                double dx = x - centerX;
                double bin = Math.atan2(dy, dx) * (bins / TURN);
                rings.sample(bin < 0 ? bin + bins : bin, RINGS_PER_PIXEL * Math.sqrt(dx * dx + dy * dy), row, x);
            }
        };
    }
}
