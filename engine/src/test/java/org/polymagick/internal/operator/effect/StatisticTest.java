package org.polymagick.internal.operator.effect;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.syntax.Numbers;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Channels;
import org.polymagick.value.StatisticType;

class StatisticTest {
    private static double byDefinition(StatisticType type, double[] window) {
        double[] sorted = Arrays.stream(window).sorted().toArray();
        double[] distinct = Arrays.stream(sorted).distinct().toArray();
        double least = sorted[0];
        double greatest = sorted[sorted.length - 1];
        double median = sorted[sorted.length / 2];
        double mean = Arrays.stream(window).average().orElseThrow();
        return switch (type) {
            case MEDIAN -> median;
            case MEAN -> mean;
            case MINIMUM -> least;
            case MAXIMUM -> greatest;
            case GRADIENT -> greatest - least;
            case CONTRAST -> greatest == least ? 0 : (greatest - least) / Math.abs(greatest + least);
            case MODE -> commonest(sorted);
            case NONPEAK ->
                least == greatest
                        ? median
                        : median == least ? distinct[1] : median == greatest ? distinct[distinct.length - 2] : median;
            case ROOT_MEAN_SQUARE ->
                Math.sqrt(Arrays.stream(window).map(v -> v * v).sum() / window.length);
            case STANDARD_DEVIATION ->
                Math.sqrt(
                        Arrays.stream(window).map(v -> (v - mean) * (v - mean)).sum() / window.length);
        };
    }

    /** The first of the longest runs. */
    private static double commonest(double[] sorted) {
        double best = sorted[0];
        int longest = 1;
        for (int i = 1; i < sorted.length; i++) {
            if (i >= longest && sorted[i] == sorted[i - longest]) {
                best = sorted[i];
                longest++;
            }
        }
        return best;
    }

    @ParameterizedTest
    @EnumSource(StatisticType.class)
    void eachStatisticFollowsItsDefinitionForEveryWindowAndSampleType(StatisticType type) {
        for (SampleType samples : SampleType.values()) {
            Shape shape = Pictures.rgb(23, 19).withType(samples);
            Random random = new Random(5);
            double[] values = random.doubles(23 * 19).toArray();
            // One channel of all levels, one of few, and one that is mostly flat.
            Image image = Pictures.of(shape, (x, y, c) -> {
                double value = values[y * 23 + x];
                return c == 0
                        ? 1.5 * value
                        : c == 1 ? Math.floor(value * 5) / 4 : value < 0.7 ? Math.floor(x % 20 / 10.0) : value;
            });
            Grid grid = new Grid(image);
            for (int[] size : new int[][] {{1, 1}, {3, 3}, {4, 2}, {1, 6}, {7, 5}, {13, 21}}) {
                Grid.assertFollows(
                        (x, y, c) ->
                                byDefinition(type, grid.box(x - size[0] / 2, y - size[1] / 2, size[0], size[1], c)),
                        new Statistic(null, size[0], size[1], Channels.DEFAULT, type).apply(image),
                        2e-5);
            }
        }
    }

    @Test
    void theNamedFiltersAreTheirStatisticsOverASquareByDefault() {
        Image image = Pictures.ofBytes(Pictures.gray(5, 1), 10, 10, 30, 20, 40);
        assertEquals(20, Pictures.bytes(new MedianFilter(null, null, null, Channels.DEFAULT).apply(image))[2]);
        assertEquals(10, Pictures.bytes(new Mode(Numbers.parse("5"), null, null, Channels.DEFAULT).apply(image))[2]);
        assertEquals(30, Pictures.bytes(new ReduceNoise(Numbers.parse("9x9"), 3, 1, Channels.DEFAULT).apply(image))[1]);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 6})
    void oilPaintTakesThePixelThatFirstCompletesTheGreatestCount(int radius) {
        Image image = Pictures.noise(Pictures.rgb(20, 15), 3);
        Grid grid = new Grid(image);
        Grid.assertFollows(
                (x, y, c) -> {
                    int[] counts = new int[256];
                    int most = 0;
                    double winner = 0;
                    for (int v = y - radius; v <= y + radius; v++) {
                        for (int u = x - radius; u <= x + radius; u++) {
                            if (++counts[(int) Math.round(grid.luma(u, v) * 255)] > most) {
                                most++;
                                winner = grid.at(u, v, c);
                            }
                        }
                    }
                    return winner;
                },
                new OilPaint(radius, 0.5).apply(image),
                0);
    }

    @Test
    void withoutARadiusOilPaintReachesAsFarAsItsSigma() {
        Image image = Pictures.noise(Pictures.rgb(20, 15), 3);
        // exp(-8) / 2 pi is more than 1/65535, and exp(-12.5) / 2 pi is less.
        assertEquals(0, Pictures.distance(new OilPaint(4, 9).apply(image), new OilPaint(0, 1).apply(image)));
    }

    @Test
    void sortPixelsOrdersEachRowByLumaAndKeepsPixelsWhole() {
        Image image = Pictures.ofBytes(Pictures.rgba(4, 1), 0, 255, 0, 1, 255, 0, 0, 9, 0, 0, 255, 3, 255, 0, 0, 4);
        assertArrayEquals(
                new int[] {0, 0, 255, 3, 255, 0, 0, 9, 255, 0, 0, 4, 0, 255, 0, 1},
                Pictures.bytes(new SortPixels().apply(image)));
        Image floats = Pictures.of(Pictures.gray(4, 1).withType(SampleType.FLOAT), (x, y, c) -> 1 - x);
        assertArrayEquals(new float[] {-2, -1, 0, 1}, Pictures.samples(new SortPixels().apply(floats)));
    }

    @Test
    void integralSumsAboveAndToTheLeftWithoutClamping() {
        Image image = Pictures.of(Pictures.rgba(30, 900), (x, y, c) -> c == 1 ? 0.2 : 1);
        Grid.assertFollows(
                (x, y, c) -> c == 3 ? 1 : (x + 1) * (y + 1) * (c == 1 ? 0.2 : 1), new Integral().apply(image), 1e-3);
        assertEquals(27_000, new Grid(new Integral().apply(image)).at(29, 899, 0));
    }
}
