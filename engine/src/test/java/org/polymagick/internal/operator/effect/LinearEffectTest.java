package org.polymagick.internal.operator.effect;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.syntax.Numbers;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Channels;
import org.polymagick.value.Level;

class LinearEffectTest {
    private static final double EXACT = 1e-4;
    private static final Channels ALL = Channels.DEFAULT;

    private final Image image = Pictures.noise(Pictures.rgb(21, 17), 4);
    private final Grid grid = new Grid(image);

    @Test
    void gaussianBlurSamplesTheCurveAtPixelCentres() {
        Grid.assertFollows(
                (x, y, c) -> grid.mean(x, y, c, 2, (u, v) -> Grid.bell(u, v, 0.6)),
                new GaussianBlur(null, 2.0, 0.6, ALL).apply(image),
                EXACT);
    }

    @Test
    void sharpenIsANegativeGaussianWithTwiceItsSumInTheMiddle() {
        double sum = Math.pow(1 + 2 * Grid.bell(1, 0, 1.5) + 2 * Grid.bell(2, 0, 1.5), 2);
        Grid.assertFollows(
                (x, y, c) -> grid.mean(x, y, c, 2, (u, v) -> u == 0 && v == 0 ? 2 * sum : -Grid.bell(u, v, 1.5)),
                new Sharpen(Numbers.parse("1.2x1.5"), null, null, ALL).apply(image),
                EXACT);
    }

    @Test
    void unsharpMaskBoostsOnlyDifferencesOfHalfTheThreshold() {
        Grid blurred = new Grid(new Blur(null, 0.0, 2.0, ALL).apply(image));
        Pictures.Formula expected = (x, y, c) -> {
            double detail = grid.at(x, y, c) - blurred.at(x, y, c);
            return grid.at(x, y, c) + (Math.abs(detail) < 0.1 ? 0 : 0.5 * detail);
        };
        Grid.assertFollows(expected, new UnsharpMask(null, null, 2.0, 0.5, 0.2, ALL).apply(image), EXACT);
        Grid.assertFollows(
                expected,
                new UnsharpMask(Numbers.parse("0x2+50%+20%"), null, null, null, null, ALL).apply(image),
                EXACT);
    }

    @ParameterizedTest
    @CsvSource({"0, 1, 0", "90, 0, 1", "180, -1, 0", "-90, 0, -1"})
    void motionBlurMixesWithOneSideByHalfAGaussian(double angle, int dx, int dy) {
        Grid.assertFollows(
                (x, y, c) -> grid.mean(
                        x, y, c, 4, (u, v) -> u * dy == v * dx && u * dx + v * dy >= 0 ? Grid.bell(u, v, 3) : 0),
                new MotionBlur(null, 2.0, 3.0, angle, ALL).apply(image),
                EXACT);
    }

    @Test
    void rotationalBlurKeepsRingsAndEvensOutSpokes() {
        RotationalBlur blur = new RotationalBlur(null, 90.0, ALL);
        Image rings = Pictures.of(Pictures.gray(81, 81), (x, y, c) -> Math.min(1, Math.hypot(x - 40, y - 40) / 40));
        assertEquals(0, Pictures.distance(rings, blur.apply(rings)), 1.5);
        Image spokes =
                Pictures.of(Pictures.gray(81, 81), (x, y, c) -> 0.5 + 0.5 * Math.cos(4 * Math.atan2(y - 40, x - 40)));
        assertEquals(0.5, new Grid(blur.apply(spokes)).at(75, 40, 0), 0.03);
    }

    /** The mean of a cosine over an arc is the cosine at its middle times sin(a / 2) / (a / 2). */
    @ParameterizedTest
    @ValueSource(doubles = {30, 120, -200, 360})
    void rotationalBlurIsTheMeanOverAnArc(double degrees) {
        Image ramps = Pictures.of(Pictures.rgb(161, 141), (x, y, c) -> 0.5 + (c == 0 ? x - 80 : y - 70) / 255.0);
        Grid blurred = new Grid(new RotationalBlur(null, degrees, ALL).apply(ramps));
        double gain = Math.sin(Math.toRadians(degrees / 2)) / Math.toRadians(degrees / 2);
        for (int[] offset : new int[][] {{60, 0}, {-40, 45}, {30, -55}, {60, -1}}) {
            for (int c = 0; c < 2; c++) {
                assertEquals(128 + gain * offset[c], 255 * blurred.at(80 + offset[0], 70 + offset[1], c), 1);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 9})
    void edgeSumsTheDifferencesFromEveryNeighbour(int radius) {
        Image faint = Pictures.of(image.shape().computed(), (x, y, c) -> 0.5 + grid.at(x, y, c) / 300);
        Grid levels = new Grid(faint);
        int side = 2 * radius + 1;
        Grid.assertFollows(
                (x, y, c) -> Arrays.stream(levels.box(x - radius, y - radius, side, side, c))
                        .map(neighbor -> levels.at(x, y, c) - neighbor)
                        .sum(),
                new Edge(radius).apply(faint),
                EXACT);
    }

    @Test
    void shadeFollowsLambertsLaw() {
        // Brightness rises by 0.2 a pixel to the right and by 0.1 downwards, so the normal is (-1.2, 0.6, 2).
        Image slope = Pictures.of(Pictures.gray(3, 3).computed(), (x, y, c) -> 0.2 * x + 0.1 * y);
        double length = Math.sqrt(1.44 + 0.36 + 4);
        double lit = (-1.2 * 0.75 + 0.6 * Math.sqrt(3) / 4 + 2 * 0.5) / length;
        assertEquals(lit, new Grid(new Shade(null, 30.0, 30.0, true).apply(slope)).at(1, 1, 0), EXACT);
        assertEquals(
                0.3 * lit,
                new Grid(new Shade(Numbers.parse("30x30"), null, null, false).apply(slope)).at(1, 1, 0),
                EXACT);
        assertEquals(0, new Grid(new Shade(null, 0.0, 0.0, true).apply(slope)).at(1, 1, 0));
    }

    @Test
    void shadeDarkensInksWithBlack() {
        Image cyan = Pictures.ofBytes(Pictures.rgb(1, 1).withColors(4), 255, 0, 0, 0);
        assertArrayEquals(new int[] {255, 0, 0, 75}, Pictures.bytes(new Shade(null, 0.0, 45.0, false).apply(cyan)));
    }

    /** A strong step at x = 20, and a faint dot far from it. */
    private static Image stepAndDot() {
        return Pictures.of(
                Pictures.gray(60, 21).computed(), (x, y, c) -> x < 20 ? 0.3 : x == 45 && y == 10 ? 0.701 : 0.7);
    }

    @Test
    void adaptiveBlurSparesTheStrongestEdgeAndBlursFlatAreas() {
        Grid blurred = new Grid(new AdaptiveBlur(null, 3.0, 1.0, ALL).apply(stepAndDot()));
        assertEquals(0.7, blurred.at(20, 10, 0), EXACT);
        assertEquals(0.7 + 0.001 / (2 * Math.PI), blurred.at(45, 10, 0), 3e-5);
    }

    @Test
    void adaptiveSharpenIsSharpenAtTheStrongestEdgeAndAddsItsBias() {
        Grid adaptive = new Grid(new AdaptiveSharpen(null, 3.0, 1.0, new Level(0.1), ALL).apply(stepAndDot()));
        Grid plain = new Grid(new Sharpen(null, 3.0, 1.0, ALL).apply(stepAndDot()));
        assertEquals(plain.at(20, 10, 0) + 0.1, adaptive.at(20, 10, 0), EXACT);
        assertEquals(0.801, adaptive.at(45, 10, 0), 3e-5);
    }
}
