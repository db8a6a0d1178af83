package org.polymagick.internal.codec.canvas;

import java.util.ArrayList;
import java.util.List;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.space.LumaWeights;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Color;
import org.polymagick.value.Size;

/** Evenly spaced colours, written as {@code red-blue}, and the blends between them. */
final class ColorRamp {
    private final List<Color> stops;

    /** Where each pixel lies on the ramp: 0 at its first colour and 1 at its last. */
    interface Field {
        double at(int x, int y);
    }

    private ColorRamp(List<Color> stops) {
        this.stops = stops;
    }

    /** The first colour is white unless it is given. A single one runs to black or white, whichever is farther. */
    static ColorRamp parse(String text) {
        List<String> names = split(text);
        List<Color> stops = new ArrayList<>();
        Color first = names.get(0).isBlank() ? Color.WHITE : Color.parse(names.get(0));
        stops.add(first);
        if (names.size() == 1 || (names.size() == 2 && names.get(1).isBlank())) {
            double luma = LumaWeights.REC709.of(first);
            stops.add(luma > 0.5 ? Color.BLACK : Color.WHITE);
        } else {
            names.stream().skip(1).map(Color::parse).forEach(stops::add);
        }
        return new ColorRamp(stops);
    }

    /** A hyphen inside brackets is a sign, and the one in {@code device-cmyk(} is part of a name. */
    private static List<String> split(String text) {
        return List.of(text.split("(?i)(?<!device|icc)-(?![^(]*\\))", -1));
    }

    /** An image of the blends, which is grey if they all are. Colours are weighted by alpha. */
    Image paint(Size size, Field field) {
        int colors = stops.stream().allMatch(Color::isGray) ? 1 : 3;
        boolean alpha = !stops.stream().allMatch(Color::isOpaque);
        double[][] samples = stops.stream()
                .map(stop -> new double[] {stop.red(), stop.green(), stop.blue(), stop.alpha()})
                .toArray(double[][]::new);
        int spans = samples.length - 1;
        Shape shape = new Shape(size.width(), size.height(), colors, alpha, SampleType.SHORT);
        return Image.of(Pixels.generate(shape, () -> (y, row) -> {
            for (int x = 0; x < shape.width(); x++) {
                double place = Math.max(0, Math.min(1, field.at(x, y))) * spans;
                int span = Math.min(spans - 1, (int) place);
                blend(samples[span], samples[span + 1], place - span, shape, row, x);
            }
        }));
    }

    private static void blend(double[] from, double[] to, double share, Shape shape, float[][] row, int x) {
        double weighted = share;
        if (shape.alpha()) {
            double alpha = from[3] + (to[3] - from[3]) * share;
            row[shape.colors()][x] = (float) alpha;
            weighted = alpha > 0 ? share * to[3] / alpha : share;
        }
        for (int c = 0; c < shape.colors(); c++) {
            row[c][x] = (float) (from[c] + (to[c] - from[c]) * weighted);
        }
    }
}
