package org.polymagick.internal.kernel.sample;

import java.util.Arrays;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.kernel.space.LumaWeights;
import org.polymagick.internal.pixel.Raster;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Interpolation;

/**
 * Finds the colour at any place of a {@link Surround}. Whole coordinates name pixel centres, and colours are weighted by
 * alpha. Each thread needs its own.
 */
public final class Interpolator {
    /** Keeps the indexes of neighbours clear of overflow. */
    private static final double FARTHEST = 1 << 30;

    private final Plane plane;
    private final Raster raster;
    private final Interpolation method;
    private final int colors;
    private final boolean alpha;
    private final float[] background;
    private final float[] across = new float[4];
    private final float[] down = new float[4];
    private final float[] pixel;
    private final float[] result;

    /** An interpolator over the stored pixels of the surround's image, as {@link Pixels#whole} hands them out. */
    public Interpolator(Surround surround, Raster raster, Interpolation method) {
        Image image = surround.image();
        this.plane = new Plane(surround, raster);
        this.raster = raster;
        this.method = method;
        this.colors = image.shape().colors();
        this.alpha = image.hasAlpha();
        this.background = Paint.samples(image.get(Keys.BACKGROUND), image);
        this.pixel = new float[background.length];
        this.result = new float[background.length];
    }

    /** Puts the colour at ({@code x}, {@code y}) into {@code row}, at index {@code at}. */
    public void sample(double x, double y, float[][] row, int at) {
        Shape shape = raster.shape();
        boolean inside = x >= 0 && y >= 0 && x < shape.width() - 1 && y < shape.height() - 1;
        if (inside && method == Interpolation.BILINEAR && !alpha) {
            // The usual case, which needs neither virtual pixels nor weighting by alpha.
            int left = (int) x;
            int top = (int) y;
            raster.between(left, top, (float) (x - left), (float) (y - top), row, at);
            return;
        }
        sample(x, y, result);
        for (int c = 0; c < result.length; c++) {
            row[c][at] = result[c];
        }
    }

    /** Every channel at ({@code x}, {@code y}). A cubic may overshoot the range from 0 to 1. */
    public void sample(double x, double y, float[] samples) {
        int left = floor(x);
        int top = floor(y);
        float dx = fraction(x, left);
        float dy = fraction(y, top);
        switch (method) {
            case INTEGER -> plane.pixel(left, top, samples);
            case NEAREST -> plane.pixel(dx < 0.5f ? left : left + 1, dy < 0.5f ? top : top + 1, samples);
            case BACKGROUND -> System.arraycopy(background, 0, samples, 0, background.length);
            case BILINEAR -> square(left, top, dx * dy, dx, dy, samples);
            case MESH -> {
                boolean falling = Math.abs(luma(left, top) - luma(left + 1, top + 1))
                        < Math.abs(luma(left + 1, top) - luma(left, top + 1));
                square(left, top, falling ? Math.min(dx, dy) : Math.max(0, dx + dy - 1), dx, dy, samples);
            }
            default -> separable(left, top, dx, dy, samples);
        }
    }

    private static int floor(double position) {
        return position > -FARTHEST && position < FARTHEST
                ? (int) Math.floor(position)
                : (int) (Math.signum(position) * FARTHEST);
    }

    private static float fraction(double position, int floor) {
        float fraction = (float) (position - floor);
        return fraction >= 0 && fraction <= 1 ? fraction : 0;
    }

    /** Mixes 2x2 pixels. Weights that sum to 1 and balance at (dx, dy) leave one free: that of the far corner. */
    private void square(int left, int top, float corner, float dx, float dy, float[] sums) {
        Arrays.fill(sums, 0, pixel.length, 0);
        add(left, top, 1 - dx - dy + corner, sums);
        add(left + 1, top, dx - corner, sums);
        add(left, top + 1, dy - corner, sums);
        add(left + 1, top + 1, corner, sums);
        finish(sums);
    }

    private void separable(int left, int top, float dx, float dy, float[] sums) {
        weigh(dx, across);
        weigh(dy, down);
        Arrays.fill(sums, 0, pixel.length, 0);
        for (int j = 0; j < 4; j++) {
            for (int i = 0; i < 4; i++) {
                add(left - 1 + i, top - 1 + j, across[i] * down[j], sums);
            }
        }
        finish(sums);
    }

    /** The weights of four pixels in a line, for a place {@code t} past the second. */
    private void weigh(float t, float[] weights) {
        float s = 1 - t;
        switch (method) {
            case AVERAGE -> set(weights, 0, 0.5f, 0);
            case AVERAGE9 -> set(weights, t < 0.5f ? 1f / 3 : 0, 1f / 3, t < 0.5f ? 0 : 1f / 3);
            case AVERAGE16 -> set(weights, 0.25f, 0.25f, 0.25f);
            case BLEND -> set(weights, 0, t <= 0.25f ? 1 : t < 0.75f ? 0.5f : 0, 0);
            case CATROM -> set(weights, -t * s * s / 2, 1 + t * t * (1.5f * t - 2.5f), -s * t * t / 2);
            case SPLINE -> set(weights, s * s * s / 6, 2f / 3 + t * t * (t / 2 - 1), t * t * t / 6);
            default -> throw new IllegalStateException(method + " is not separable");
        }
    }

    /** The third weight is what the others leave of 1. */
    private static void set(float[] weights, float first, float second, float fourth) {
        weights[0] = first;
        weights[1] = second;
        weights[2] = 1 - first - second - fourth;
        weights[3] = fourth;
    }

    private void add(int x, int y, float weight, float[] sums) {
        if (weight == 0) {
            return;
        }
        plane.pixel(x, y, pixel);
        float share = weight;
        if (alpha) {
            share *= pixel[colors];
            sums[colors] += share;
        }
        for (int c = 0; c < colors; c++) {
            sums[c] += share * pixel[c];
        }
    }

    private void finish(float[] sums) {
        if (alpha) {
            float gain = sums[colors] > 0 ? 1 / sums[colors] : 0;
            for (int c = 0; c < colors; c++) {
                sums[c] *= gain;
            }
        }
    }

    private float luma(int x, int y) {
        plane.pixel(x, y, pixel);
        float luma = colors == 1 ? pixel[0] : LumaWeights.REC709.of(pixel[0], pixel[1], pixel[2]);
        return alpha ? luma * pixel[colors] : luma;
    }
}
