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

    /** The probes in such a footprint. */
    private static final int PROBES = 2048;

    /** Their places in a disc of radius 1, as x and y in turn. */
    private static final double[] SUNFLOWER = sunflower();

    /** Up to this many columns, weighing all of a block is quicker than finding where each row starts and ends. */
    private static final int NARROW = 8;

    /** Keeps the indexes of pixels clear of overflow. */
    private static final double FARTHEST = 1 << 29;

    private final Plane plane;
    private final TileCache tiles;
    private final RadialFilter filter;
    private final Shape shape;
    private final boolean uniformOutside;
    private final boolean uniformCorners;
    private final float[] outside;
    private final float[] pixel;
    private final float[] sums;

    // The ellipse that is being added up, as in a Footprint but as large as the filter's support.
    private double width;
    private double height;
    private double lean;

    EllipticalAverage(Surround surround, Raster raster, RadialFilter filter) {
        this.plane = new Plane(surround, raster);
        this.shape = raster.shape();
        this.tiles = new TileCache(plane, shape);
        this.filter = filter;
        this.uniformOutside = surround.isUniform();
        this.uniformCorners = surround.repeatsEdges();
        this.outside = new float[shape.channels()];
        this.pixel = new float[shape.channels()];
        this.sums = new float[shape.channels()];
        read(-1, -1, outside);
    }

    /** Vogel's spiral covers a disc evenly and, unlike a grid, never falls in step with a repeating picture. */
    private static double[] sunflower() {
        double goldenAngle = Math.PI * (3 - Math.sqrt(5));
        double[] places = new double[2 * PROBES];
        for (int i = 0; i < PROBES; i++) {
            double radius = Math.sqrt((i + 0.5) / PROBES);
            places[2 * i] = radius * Math.cos(i * goldenAngle);
            places[2 * i + 1] = radius * Math.sin(i * goldenAngle);
        }
        return places;
    }

    /** Announces the next row of the result. */
    void nextRow() {
        tiles.nextRow();
    }

    /** Puts the average around ({@code x}, {@code y}), where whole numbers are pixel centres, at that index. */
    void sample(double x, double y, Footprint footprint, float[][] row, int at) {
        width = footprint.width * filter.support();
        height = footprint.height * filter.support();
        lean = footprint.lean;
        double reach = width + Math.abs(lean) * height;
        boolean beside = x < -reach || x > shape.width() - 1 + reach;
        boolean aboveOrBelow = y < -height || y > shape.height() - 1 + height;
        if (uniformOutside ? beside || aboveOrBelow : uniformCorners && beside && aboveOrBelow) {
            if (uniformCorners) {
                read(x < 0 ? -1 : shape.width(), y < 0 ? -1 : shape.height(), outside);
            }
            for (int c = 0; c < outside.length; c++) {
                row[c][at] = outside[c];
            }
        } else if (footprint.isUnit() && filter.squares().length > 0) {
            square(bounded(x), bounded(y), row, at);
        } else {
            ellipse(bounded(x), bounded(y), row, at);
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

    private void ellipse(double x, double y, float[][] row, int at) {
        Arrays.fill(sums, 0);
        float total = Math.PI * width * height > MOST_PIXELS ? probe(x, y) : cover(x, y);
        if (total <= 0) {
            // A narrow filter can fall between pixels.
            read((int) Math.round(x), (int) Math.round(y), sums);
            total = 1;
        }
        float gain = 1 / total;
        for (int c = 0; c < sums.length; c++) {
            row[c][at] = sums[c] * gain;
        }
    }

    /** Adds up every pixel of the ellipse, in blocks that each lie in one tile, and returns the sum of their weights. */
    private float cover(double x, double y) {
        float total = 0;
        int bottom = after(y + height);
        for (int top = after(y - height); top < bottom; ) {
            int lines = Math.min(bottom - top, TileCache.reachFrom(top));
            double middle = x + lean * (top - y);
            double drift = lean * (lines - 1) / 2;
            int right = after(middle + drift + Math.abs(drift) + width);
            for (int left = after(middle + drift - Math.abs(drift) - width); left < right; ) {
                int columns = Math.min(right - left, TileCache.reachFrom(left));
                total += addBlock(left, top, columns, lines, (float) (middle - left), (float) (top - y));
                left += columns;
            }
            top += lines;
        }
        return total;
    }

    /** The first pixel past a position. The offset makes the cast round down. */
    private static int after(double position) {
        return (int) (position + 2 * FARTHEST) - (int) (2 * FARTHEST) + 1;
    }

    /**
     * Adds a block whose first row lies {@code dv} below the centre and has its middle that far from its left end. The
     * sums stay in registers, so there is one for every channel that an image can have.
     */
    private float addBlock(int left, int top, int columns, int lines, float middle, float dv) {
        float[] tile = tiles.tileOf(left, top);
        int channels = sums.length;
        int corner = TileCache.indexOf(left, top) * channels;
        float reach = (float) width;
        float perColumn = RadialFilter.STEPS / (reach * reach);
        float perLine = RadialFilter.STEPS / (float) (height * height);
        float total = 0;
        float sum0 = 0;
        float sum1 = 0;
        float sum2 = 0;
        float sum3 = 0;
        float sum4 = 0;
        for (int j = 0; j < lines; j++) {
            float centre = middle + (float) lean * j;
            float base = (dv + j) * (dv + j) * perLine;
            int first = columns <= NARROW ? 0 : Math.max(0, (int) (centre - reach + 1));
            int end = columns <= NARROW ? columns : Math.min(columns, (int) (centre + reach + 1));
            int start = corner + j * TileCache.STRIDE * channels;
            float du = first - centre;
            for (int i = start + first * channels; i < start + end * channels; i += channels) {
                float weight = filter.at(base + perColumn * du * du);
                du++;
                total += weight;
                sum0 += weight * tile[i];
                sum1 += channels > 1 ? weight * tile[i + 1] : 0;
                sum2 += channels > 2 ? weight * tile[i + 2] : 0;
                sum3 += channels > 3 ? weight * tile[i + 3] : 0;
                sum4 += channels > 4 ? weight * tile[i + 4] : 0;
            }
        }
        for (int c = 0; c < channels; c++) {
            sums[c] += c == 0 ? sum0 : c == 1 ? sum1 : c == 2 ? sum2 : c == 3 ? sum3 : sum4;
        }
        return total;
    }

    /** Adds up the pixels at some places in the ellipse, and returns the sum of their weights. */
    private float probe(double x, double y) {
        float total = 0;
        for (int i = 0; i < PROBES; i++) {
            float weight = filter.at((i + 0.5f) / PROBES * RadialFilter.STEPS);
            double dv = SUNFLOWER[2 * i + 1] * height;
            read((int) Math.round(x + SUNFLOWER[2 * i] * width + lean * dv), (int) Math.round(y + dv), pixel);
            for (int c = 0; c < sums.length; c++) {
                sums[c] += weight * pixel[c];
            }
            total += weight;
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
