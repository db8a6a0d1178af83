package org.polymagick.internal.operator.measure;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.operator.Measure;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.testing.Pictures;

class MeasuresTest {
    private static double[] numbers(Measure<? extends List<? extends Number>> measure, Image image) {
        return measure.measure(List.of(image)).stream()
                .mapToDouble(Number::doubleValue)
                .toArray();
    }

    @Test
    void statisticsListGreyThreeTimesAndThenAlpha() {
        double[] all =
                numbers(new Statistics(), Pictures.ofBytes(Pictures.gray(2, 1).withAlpha(true), 0, 255, 255, 255));
        double[] gray = {1, 0, 1, 0.5, Math.sqrt(0.5), -2.75, 0, 1};
        assertArrayEquals(gray, Arrays.copyOfRange(all, 0, 8), 1e-12);
        assertArrayEquals(gray, Arrays.copyOfRange(all, 16, 24), 1e-12);
        assertArrayEquals(new double[] {1, 1, 1, 1, 0, 0, 0, 0}, Arrays.copyOfRange(all, 24, all.length));
    }

    @Test
    void theHistogramListsEachColourWithItsCount() {
        Image image = Pictures.ofBytes(Pictures.rgb(3, 1), 0, 0, 255, 255, 1, 0, 0, 0, 255);
        assertEquals(List.of(65535, 257, 0, 65535, 1, 0, 0, 65535, 65535, 2), new Histogram().measure(List.of(image)));
    }

    @Test
    void theMomentsOfARectangleAreThoseOfEvenSpreads() {
        Image image = Pictures.of(Pictures.gray(40, 30), (x, y, c) -> x >= 3 && x < 8 && y >= 10 && y < 21 ? 1 : 0);
        // An even spread over n places has a variance of (n * n - 1) / 12: 2 across and 10 down.
        double major = 2 * Math.sqrt(10);
        double minor = 2 * Math.sqrt(2);
        double[] ellipse = {5, 15, major, minor, 90, Math.sqrt(0.8), 55 / (Math.PI * major * minor)};
        double[] all = numbers(new Moments(), image);
        assertArrayEquals(ellipse, Arrays.copyOf(all, 7), 1e-9);
        assertArrayEquals(
                new double[] {12 / 55.0, 64 / 3025.0, 0, 0, 0, 0, 0, 0}, Arrays.copyOfRange(all, 7, 15), 1e-9);
    }

    @Test
    void theInvariantsSurviveAQuarterTurnAndAMove() {
        Pictures.Formula wedge = (x, y, c) -> x >= 0 && y >= 0 && 2 * x + 3 * y < 30 ? 1 : 0;
        double[] plain = numbers(new Moments(), Pictures.of(Pictures.gray(20, 20), wedge));
        double[] turned =
                numbers(new Moments(), Pictures.of(Pictures.gray(33, 40), (x, y, c) -> wedge.at(y - 4, 25 - x, c)));
        for (int i = 7; i < 15; i++) {
            assertEquals(1, turned[i] / plain[i], 1e-6);
        }
    }

    @Test
    void theTextureOfStripesFollowsFromTheirTwoPairs() {
        double[] all = numbers(new Features(1), Pictures.of(Pictures.gray(6, 4), (x, y, c) -> x % 2 * 2 / 255.0));
        double bit = Math.log10(2);
        double linked = Math.sqrt(1 - Math.exp(-2 * bit));
        double[] across = {0.5, 4, -1, 1, 0.2, 2, 0, 0, bit, 0, 0, -1, linked, 1};
        double[] down = {0.5, 0, 1, 1, 1, 2, 4, bit, bit, 0, 0, -1, linked, 1};
        assertEquals(4 * 3 * 14, all.length);
        assertArrayEquals(across, Arrays.copyOfRange(all, 0, 14), 1e-9);
        assertArrayEquals(down, Arrays.copyOfRange(all, 42, 56), 1e-9);
    }

    @Test
    void withTwoLevelsTheMaximalCorrelationIsThePlainOne() {
        double[] all = numbers(new Features(1), Pictures.of(Pictures.gray(61, 2), (x, y, c) -> x % 5 < 2 ? 1 : 0));
        assertEquals(1 / 6.0, all[2], 1e-9);
        assertEquals(1 / 6.0, all[13], 1e-6);
    }

    @Test
    void theHashStartsWithTheLogarithmOfTheSpread() {
        double[] hash = numbers(new PerceptualHash(), Pictures.of(Pictures.rgb(11, 5), (x, y, c) -> 1));
        assertEquals(42, hash.length);
        assertEquals(-Math.log10(12 / 55.0), hash[0], 1e-6);
    }

    @ParameterizedTest
    @CsvSource({"1,1,1,false", "3,1,4,true", "10000,1,3,false"})
    void everyMeasureIsFiniteOnABlackSliver(int width, int height, int colors, boolean alpha) {
        Image image = Pictures.of(new Shape(width, height, colors, alpha, SampleType.FLOAT), (x, y, c) -> 0);
        Stream.of(
                        numbers(new Statistics(), image),
                        numbers(new Moments(), image),
                        numbers(new Features(Integer.MAX_VALUE), image),
                        numbers(new Features(1), image),
                        numbers(new PerceptualHash(), image))
                .forEach(values -> assertTrue(Arrays.stream(values).allMatch(Double::isFinite)));
    }
}
