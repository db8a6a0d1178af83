package org.polymagick.internal.kernel.vector;

import java.awt.geom.AffineTransform;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.kernel.raster.Ink;

/** A gradient, as section 13.2 of SVG 1.1 defines it. Past its ends it keeps their colours. */
record GradientInk(Definition.Gradient gradient, AffineTransform fromPixels) implements Ink {
    @Override
    public boolean isGray() {
        return gradient.stops().stream().allMatch(stop -> stop.color().isGray());
    }

    @Override
    public Flow on(Image image) {

        double[] offsets =
                gradient.stops().stream().mapToDouble(Definition.Stop::offset).toArray();
        float[][] samples = gradient.stops().stream()
                .map(stop -> Paint.samplesWithAlpha(stop.color(), image))
                .toArray(float[][]::new);
        double[] place = new double[2];
        return (x, y, count, row) -> {
            for (int i = 0; i < count; i++) {
                place[0] = x + i + 0.5;
                place[1] = y + 0.5;
                fromPixels.transform(place, 0, place, 0, 1);
                double t = gradient.radial() ? outwards(place[0], place[1]) : along(place[0], place[1]);
                int after = 0;
                while (after < offsets.length && !(t < offsets[after])) {
                    after++;
                }
                int from = Math.max(0, after - 1);
                int to = Math.min(offsets.length - 1, after);
                double share = from == to ? 0 : (t - offsets[from]) / (offsets[to] - offsets[from]);
                mix(samples[from], samples[to], (float) share, row, i);
            }
        };
    }

    /** Colours count by their alpha, so a fade to {@code none} does not pass through grey. */
    private static void mix(float[] from, float[] to, float share, float[][] row, int at) {
        int colors = from.length - 1;
        float alpha = from[colors] + (to[colors] - from[colors]) * share;
        float weight = alpha > 0 ? Math.min(1, share * to[colors] / alpha) : share;
        for (int c = 0; c < colors; c++) {
            row[c][at] = from[c] + (to[c] - from[c]) * weight;
        }
        row[colors][at] = alpha;
    }

    private double along(double x, double y) {
        double[] p = gradient.places();
        double dx = p[2] - p[0];
        double dy = p[3] - p[1];
        return ((x - p[0]) * dx + (y - p[1]) * dy) / (dx * dx + dy * dy);
    }

    /** The share of the way from the focus to the rim. A focus outside the circle moves to just inside it. */
    private double outwards(double x, double y) {
        double[] p = gradient.places();
        double pull = Math.min(1, 0.999 * p[4] / Math.hypot(p[2] - p[0], p[3] - p[1]));
        double fx = (p[2] - p[0]) * pull;
        double fy = (p[3] - p[1]) * pull;
        double dx = x - p[0] - fx;
        double dy = y - p[1] - fy;
        double room = p[4] * p[4] - fx * fx - fy * fy;
        double ahead = dx * fx + dy * fy;
        return (ahead + Math.sqrt(ahead * ahead + room * (dx * dx + dy * dy))) / room;
    }
}
