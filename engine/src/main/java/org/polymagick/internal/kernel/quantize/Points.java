package org.polymagick.internal.kernel.quantize;

import org.polymagick.internal.pixel.Samples;

/**
 * Colours as points whose distances say how different they look. Red, green and blue are multiplied by alpha and run
 * from 0 to 1. Alpha runs from 0 to 2, which is more than the distance from black to white, so that no opaque pixel
 * would rather be transparent. A list of points is one array, four floats to a point.
 */
final class Points {
    static final int AXES = Rgba.CHANNELS;
    static final float OPAQUE = 2;

    private static final float STEP = 1f / Rgba.FULL;

    private Points() {}

    static float[] of(Palette palette) {
        float[] points = new float[palette.size() * AXES];
        for (int i = 0; i < palette.size(); i++) {
            set(palette.get(i), points, i);
        }
        return points;
    }

    static void set(long color, float[] points, int index) {
        float alpha = Rgba.channel(color, Rgba.ALPHA) * STEP;
        for (int c = 0; c < Rgba.ALPHA; c++) {
            points[index * AXES + c] = Rgba.channel(color, c) * STEP * alpha;
        }
        points[index * AXES + Rgba.ALPHA] = OPAQUE * alpha;
    }

    static long color(float[] points, int index) {
        int at = index * AXES;
        float alpha = points[at + Rgba.ALPHA] / OPAQUE;
        return alpha <= 0
                ? 0
                : Rgba.of(
                        level(points[at] / alpha),
                        level(points[at + 1] / alpha),
                        level(points[at + 2] / alpha),
                        level(alpha));
    }

    /** An error, or 0 if it is too small to matter: fading on, it would become a subnormal float, and those are slow. */
    static float settled(float error) {
        return error + 1 - 1;
    }

    /** The value held from 0 to {@code top}. In a chain of dependent pixels, branches are quicker than min and max. */
    static float held(float value, float top) {
        return value < 0 ? 0 : value > top ? top : value;
    }

    static float squaredDistance(float[] points, int index, float[] others, int otherIndex) {
        float sum = 0;
        for (int axis = 0; axis < AXES; axis++) {
            float apart = points[index * AXES + axis] - others[otherIndex * AXES + axis];
            sum += apart * apart;
        }
        return sum;
    }

    private static int level(float sample) {
        return Samples.toShort(Samples.clamp(sample));
    }
}
