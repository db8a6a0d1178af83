package org.polymagick.internal.operator.effect;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.syntax.Numbers;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Channels;
import org.polymagick.value.Level;

class DenoisingTest {
    private static final double EXACT = 1e-4;
    private static final Channels ALL = Channels.DEFAULT;

    private final Image image = Pictures.noise(Pictures.rgb(21, 17), 6);
    private final Grid grid = new Grid(image);

    /** Two flat halves, with a little noise on both. */
    private static Image noisyStep() {
        return Pictures.of(
                Pictures.gray(40, 20), (x, y, c) -> ((x < 20 ? 50 : 200) + ((x + y) % 2 == 0 ? 4 : -4)) / 255.0);
    }

    @Test
    void selectiveBlurLeavesOutNeighboursPastTheThreshold() {
        Grid.assertFollows(
                (x, y, c) -> grid.mean(
                        x,
                        y,
                        c,
                        3,
                        (u, v) -> Math.abs(grid.luma(x + (int) u, y + (int) v) - grid.luma(x, y)) < 0.2
                                ? Grid.bell(u, v, 2)
                                : 0),
                new SelectiveBlur(null, 3.0, 2.0, Level.parse("20%"), ALL).apply(image),
                EXACT);
    }

    @Test
    void bilateralBlurWeighsByDistanceAndByLuma() {
        Grid.assertFollows(
                (x, y, c) -> grid.mean(
                        x,
                        y,
                        c,
                        3,
                        (u, v) -> Math.abs(v) > 1
                                ? 0
                                : Grid.bell(u, v, 2)
                                        * Grid.bell(
                                                255 * (grid.luma(x + (int) u, y + (int) v) - grid.luma(x, y)), 0, 40)),
                new BilateralBlur(Numbers.parse("7x3+9+2"), null, null, 40.0, null, ALL).apply(image),
                0.5 / 255);
    }

    @Test
    void enhanceMixesOnlyCloseColours() {
        Image dots = Pictures.of(
                Pictures.gray(12, 5).computed(), (x, y, c) -> y != 2 ? 0.5 : x == 2 ? 0.55 : x == 9 ? 0.6 : 0.5);
        Grid enhanced = new Grid(new Enhance().apply(dots));
        assertEquals(0.5 + 0.05 * 80 / 444, enhanced.at(2, 2, 0), EXACT);
        assertEquals(0.6, enhanced.at(9, 2, 0), EXACT);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void kuwaharaTakesTheMiddleOfTheSquareThatVariesLeast(int radius) {
        Image gray = Pictures.noise(Pictures.gray(21, 17).computed(), 8);
        Grid levels = new Grid(gray);
        int side = radius + 1;
        Grid.assertFollows(
                (x, y, c) -> {
                    int[] corner = Stream.of(
                                    new int[] {x - radius, y - radius},
                                    new int[] {x, y - radius},
                                    new int[] {x - radius, y},
                                    new int[] {x, y})
                            .min(Comparator.comparingDouble(at -> variance(levels.box(at[0], at[1], side, side, 0))))
                            .orElseThrow();
                    int pixels = 1 + side % 2;
                    return Arrays.stream(levels.box(corner[0] + side / 2, corner[1] + side / 2, pixels, pixels, 0))
                            .average()
                            .orElseThrow();
                },
                new Kuwahara(null, (double) radius, 0.0, ALL).apply(gray),
                EXACT);
    }

    private static double variance(double[] values) {
        double mean = Arrays.stream(values).average().orElseThrow();
        return Arrays.stream(values).map(v -> (v - mean) * (v - mean)).sum();
    }

    @Test
    void meanShiftFlattensEachSideOfAStepWithinItsDistance() {
        Grid.assertFollows(
                (x, y, c) -> (x < 20 ? 50 : 200) / 255.0,
                new MeanShift(Numbers.parse("7x7+10%"), null, null, null).apply(noisyStep()),
                2.5 / 255);
        assertEquals(
                0,
                Pictures.distance(noisyStep(), new MeanShift(null, 7, 7, Level.parse("1%")).apply(noisyStep())),
                1e-3);
    }

    @ParameterizedTest
    @CsvSource({"10%, 0", "10%x0.25, 0.25", "0, 1"})
    void waveletDenoiseLeavesOfFineNoiseTheShareThatIsItsSoftness(String geometry, double share) {
        // A chessboard lies wholly in the finest octave.
        Image board = Pictures.of(Pictures.gray(9, 40).computed(), (x, y, c) -> (x + y) % 2 == 0 ? 0.55 : 0.45);
        Grid.assertFollows(
                (x, y, c) -> 0.5 + ((x + y) % 2 == 0 ? 0.05 : -0.05) * share,
                new WaveletDenoise(Numbers.parse(geometry), null, null, ALL).apply(board),
                EXACT);
    }

    @Test
    void waveletDenoiseTakesNoMoreThanItsThresholdFromStrongDetail() {
        Image board = Pictures.of(Pictures.gray(8, 8), (x, y, c) -> (x + y) % 2);
        assertEquals(
                0.08002, new Grid(new WaveletDenoise(null, new Level(0.1), 0.0, ALL).apply(board)).at(4, 4, 0), EXACT);
    }

    @Test
    void despeckleWearsDownSpecksAndLeavesFlatEdgesAlone() {
        Image specks = Pictures.of(
                Pictures.gray(20, 9), (x, y, c) -> (y != 4 ? 100 : x == 4 ? 200 : x == 14 ? 96 : 100) / 255.0);
        // As in PerlMagick: the peak loses 16 levels and lends its neighbours one, and the pit all but fills.
        Pictures.Formula expected =
                (x, y, c) -> y == 4 && x == 4 ? 184 : y == 4 && x == 14 ? 99 : Math.hypot(x - 4, y - 4) < 2 ? 101 : 100;
        Grid.assertFollows((x, y, c) -> expected.at(x, y, c) / 255, new Despeckle().apply(specks), 0);
    }
}
