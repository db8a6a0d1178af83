package org.polymagick.internal.kernel.distort;

import java.util.Arrays;
import org.polymagick.internal.kernel.sample.Plane;
import org.polymagick.internal.kernel.sample.Surround;
import org.polymagick.internal.pixel.Raster;
import org.polymagick.internal.pixel.Shape;

/** Averages the pixels under a footprint, for one thread. Colours come out multiplied by alpha. */
final class EllipticalAverage {
    /** A footprint with more pixels than this is probed, so that a horizon costs bounded time. */
    private static final double MOST_PIXELS = 1 << 14;

    /** The probes across such a footprint. */
    private static final int PROBES = 48;

    /** Keeps the indexes of pixels clear of overflow. */
    private static final double FARTHEST = 1 << 29;

    private final Plane plane;
    private final TileCache tiles;
    private final RadialFilter filter;
    private final Shape shape;
    private final boolean uniformOutside;
    private final float[] outside;
    private final float[] pixel;
    private final float[] sums;
    private final float[] weights = new float[TileCache.SIZE];

    EllipticalAverage(Surround surround, Raster raster, RadialFilter filter) {
        this.plane = new Plane(surround, raster);
        this.shape = raster.shape();
        this.tiles = new TileCache(plane, shape);
        this.filter = filter;
        this.uniformOutside = surround.isUniform();
        this.outside = new float[shape.channels()];
        this.pixel = new float[shape.channels()];
        this.sums = new float[shape.channels()];
        read(-1, -1, outside);
    }

    /** Puts the average around ({@code x}, {@code y}), where whole numbers are pixel centres, at that index. */
    void sample(double x, double y, Footprint footprint, float[][] row, int at) {
        double reach = footprint.major * filter.support();
        if (uniformOutside
                && (x < -reach || y < -reach || x > shape.width() - 1 + reach || y > shape.height() - 1 + reach)) {
            for (int c = 0; c < outside.length; c++) {
                row[c][at] = outside[c];
            }
        } else if (footprint.major == 1 && filter.squares().length > 0) {
            square(bounded(x), bounded(y), row, at);
        } else {
            ellipse(bounded(x), bounded(y), footprint, row, at);
        }
    }

    private static double bounded(double position) {
        return Math.abs(position) < FARTHEST ? position : Math.copySign(FARTHEST, position);
    }

    /** Where nothing shrinks, as in any rotation, the footprint is a fixed disc whose weights can be looked up. */
    private void square(double x, double y, float[][] row, int at) {
        // Adding FARTHEST makes the cast round down; it is a whole number of pixels, and comes off again below.
        long stepsX = (long) ((x + FARTHEST) * RadialFilter.PHASES + 0.5);
        long stepsY = (long) ((y + FARTHEST) * RadialFilter.PHASES + 0.5);
        int left = (int) (stepsX / RadialFilter.PHASES) - (int) FARTHEST - 1;
        int top = (int) (stepsY / RadialFilter.PHASES) - (int) FARTHEST - 1;
        int phase = (int)
                ((stepsY & (RadialFilter.PHASES - 1)) * RadialFilter.PHASES + (stepsX & (RadialFilter.PHASES - 1)));
        int from = phase * RadialFilter.SIDE * RadialFilter.SIDE;
        float[] table = filter.squares();
        float[] tile = tiles.tileOf(left, top);
        int channels = sums.length;
        int index = TileCache.indexOf(left, top) * channels;
        if (channels == 3) {
            squareOfThree(table, from, tile, index, row, at);
            return;
        }
        int down = channels * TileCache.STRIDE;
        for (int c = 0; c < channels; c++) {
            float sum = 0;
            for (int j = 0; j < RadialFilter.SIDE; j++) {
                sum += four(table, from + j * RadialFilter.SIDE, tile, index + j * down + c, channels);
            }
            row[c][at] = sum;
        }
    }

    /** The same for a photo. With constant offsets, weights stay in registers and few bounds need checking. */
    private static void squareOfThree(float[] table, int from, float[] tile, int index, float[][] row, int at) {
        float red = 0;
        float green = 0;
        float blue = 0;
        for (int j = 0; j < RadialFilter.SIDE; j++) {
            int weights = from + j * RadialFilter.SIDE;
            int pixels = index + j * 3 * TileCache.STRIDE;
            blue += four(table, weights, tile, pixels + 2, 3);
            red += four(table, weights, tile, pixels, 3);
            green += four(table, weights, tile, pixels + 1, 3);
        }
        row[0][at] = red;
        row[1][at] = green;
        row[2][at] = blue;
    }

    private static float four(float[] weights, int from, float[] tile, int at, int step) {
        return (weights[from + 3] * tile[at + 3 * step] + weights[from] * tile[at])
                + (weights[from + 1] * tile[at + step] + weights[from + 2] * tile[at + 2 * step]);
    }

    private void ellipse(double x, double y, Footprint footprint, float[][] row, int at) {
        double major = footprint.major * filter.support();
        double minor = footprint.minor * filter.support();
        Arrays.fill(sums, 0);
        float total = Math.PI * major * minor > MOST_PIXELS
                ? probe(x, y, major, minor, footprint.cos, footprint.sin)
                : cover(x, y, major, minor, footprint.cos, footprint.sin);
        if (total <= 0) {
            // A narrow filter can fall between pixels.
            read((int) Math.round(x), (int) Math.round(y), sums);
            total = 1;
        }
        for (int c = 0; c < sums.length; c++) {
            row[c][at] = sums[c] / total;
        }
    }

    /** Adds up every pixel of the ellipse, row by row, and returns the sum of their weights. */
    private float cover(double x, double y, double major, double minor, double cos, double sin) {
        // With (du, dv) from the centre, the ellipse is narrowing * (du - lean * dv)^2 + dv^2 / heightSquared < 1.
        double heightSquared = major * major * sin * sin + minor * minor * cos * cos;
        double lean = (major * major - minor * minor) * sin * cos / heightSquared;
        double narrowing = heightSquared / (major * major * minor * minor);
        double height = Math.sqrt(heightSquared);
        double width = major * minor / height;
        float total = 0;
        for (int line = (int) Math.ceil(y - height); line <= y + height; line++) {
            double middle = x + lean * (line - y);
            float base = (float) ((line - y) * (line - y) / heightSquared);
            int end = (int) Math.floor(middle + width) + 1;
            int first = (int) Math.ceil(middle - width);
            while (first < end) {
                int count = Math.min(end - first, TileCache.SIZE - (first & (TileCache.SIZE - 1)));
                total += addRun(first, line, count, (float) (first - middle), (float) narrowing, base);
                first += count;
            }
        }
        return total;
    }

    /** Adds pixels of one row that lie in one tile. */
    private float addRun(int x, int y, int count, float offset, float narrowing, float base) {
        float total = 0;
        float du = offset;
        for (int i = 0; i < count; i++) {
            weights[i] = filter.at(base + narrowing * du * du);
            total += weights[i];
            du++;
        }
        float[] tile = tiles.tileOf(x, y);
        int channels = sums.length;
        int index = TileCache.indexOf(x, y) * channels;
        for (int c = 0; c < channels; c++) {
            float sum = 0;
            for (int i = 0; i < count; i++) {
                sum += weights[i] * tile[index + i * channels + c];
            }
            sums[c] += sum;
        }
        return total;
    }

    /** Adds up the pixels at a grid of places in the ellipse, and returns the sum of their weights. */
    private float probe(double x, double y, double major, double minor, double cos, double sin) {
        float total = 0;
        for (int j = 0; j < PROBES; j++) {
            for (int i = 0; i < PROBES; i++) {
                float along = (2f * i + 1) / PROBES - 1;
                float across = (2f * j + 1) / PROBES - 1;
                float weight = filter.at(along * along + across * across);
                if (weight != 0) {
                    read(
                            (int) Math.round(x + along * major * cos - across * minor * sin),
                            (int) Math.round(y + along * major * sin + across * minor * cos),
                            pixel);
                    for (int c = 0; c < sums.length; c++) {
                        sums[c] += weight * pixel[c];
                    }
                    total += weight;
                }
            }
        }
        return total;
    }

    private void read(int x, int y, float[] samples) {
        plane.pixel(x, y, samples);
        for (int c = 0; shape.alpha() && c < shape.colors(); c++) {
            samples[c] *= samples[shape.colors()];
        }
    }
}
