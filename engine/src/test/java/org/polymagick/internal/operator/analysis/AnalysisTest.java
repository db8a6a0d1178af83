package org.polymagick.internal.operator.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.statistics.ColorCensus;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.syntax.Numbers;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Level;
import org.polymagick.value.Size;
import org.polymagick.value.Status;

class AnalysisTest {
    private static int[] labels(Image image, int connectivity) {
        float[] samples = Pictures.samples(new ConnectedComponents(connectivity).apply(image));
        return IntStream.range(0, samples.length)
                .map(i -> Math.round(samples[i] * 65535))
                .toArray();
    }

    private static Image edges(Image image, String geometry) {
        return new CannyEdge(Numbers.parse(geometry), null, null, null, null).apply(image);
    }

    @Test
    void aStepGivesOneLineAndAFlatPictureNone() {
        Image step = Pictures.of(Pictures.rgb(20, 9), (x, y, c) -> x < 10 ? 0.2 : 0.8);
        assertEquals(
                0,
                Pictures.distance(Pictures.of(Pictures.gray(20, 9), (x, y, c) -> x == 9 ? 1 : 0), edges(step, "0x1")));
        assertArrayEquals(new int[6], Pictures.bytes(edges(Pictures.of(Pictures.gray(3, 2), (x, y, c) -> 0.5), "0x1")));
    }

    @Test
    void aBlackShapeOnTransparentBlackHasItsOutline() {
        Image shape = Pictures.of(Pictures.rgba(20, 1), (x, y, c) -> c == 3 && x < 10 ? 1 : 0);
        assertArrayEquals(
                IntStream.range(0, 20).map(x -> x == 9 ? 255 : 0).toArray(), Pictures.bytes(edges(shape, "0x1")));
    }

    @Test
    void aWeakEdgeStaysOnlyIfItLeadsToAStrongOne() {
        // The step at x = 10 fades from 0.8 to 0.2 down the picture; the one at x = 30 is 0.2 all along.
        Image image = Pictures.of(Pictures.gray(40, 61), (x, y, c) -> x < 10 ? 0 : 0.8 - 0.01 * y + (x < 30 ? 0 : 0.2));
        Image edges = edges(image, "0x1+10%+60%");
        assertEquals(255, Pictures.pixel(edges, 9, 59)[0]);
        assertEquals(0, Pictures.pixel(edges, 29, 59)[0]);
        assertEquals(255, Pictures.pixel(edges(image, "0x1+0.1+0.2"), 29, 59)[0]);
        assertEquals(0, Pictures.pixel(edges(image, "0x1+50%+60%"), 9, 59)[0]);
    }

    @Test
    void cornersJoinObjectsOnlyWithEightNeighbours() {
        Image image = Pictures.ofBytes(Pictures.gray(3, 2), 9, 0, 9, 0, 9, 0);
        assertArrayEquals(new int[] {0, 1, 2, 3, 4, 5}, labels(image, 4));
        assertArrayEquals(new int[] {0, 1, 0, 1, 0, 1}, labels(image, 8));
        assertArrayEquals(new int[6], labels(image.with(Keys.FUZZ, new Level(0.05)), 4));
        assertThrows(IllegalArgumentException.class, () -> new ConnectedComponents(6));
    }

    @Test
    void armsThatMeetLowerDownAreOneObject() {
        assertArrayEquals(
                new int[] {0, 1, 0, 0, 0, 0}, labels(Pictures.ofBytes(Pictures.gray(3, 2), 9, 0, 9, 9, 9, 9), 4));
    }

    @Test
    void aSpeckGoesToWhatItBordersMostAndTintsItsMean() {
        Image image = Pictures.ofBytes(Pictures.gray(3, 3), 0, 10, 10, 0, 70, 10, 0, 10, 10)
                .with(ConnectedComponents.LEAST_AREA, 2)
                .with(ConnectedComponents.MEAN_COLOR, true);
        assertArrayEquals(
                new int[] {0, 20, 20, 0, 20, 20, 0, 20, 20}, Pictures.bytes(new ConnectedComponents(4).apply(image)));
    }

    @Test
    void listsObjectsFromTheLargest() {
        Image image = Pictures.ofBytes(Pictures.gray(3, 1), 0, 255, 255);
        assertEquals(
                List.of("  1: 2x1+1+0 1.5,0.0 2 white", "  0: 1x1+0+0 0.0,0.0 1 black"),
                new Blobs(image, Labels.of(image, false))
                        .listing()
                        .lines()
                        .skip(1)
                        .toList());
    }

    @Test
    void moreObjectsThanLevelsKeepTheirNumbersWithAWarning() {
        Image board = Pictures.of(Pictures.gray(300, 300), (x, y, c) -> (x + y) % 2);
        Status warning = Pictures.warnings(
                () -> assertArrayEquals(IntStream.range(0, 90_000).toArray(), labels(board, 4)));
        assertEquals(300, warning.code());
    }

    @Test
    void segmentsNoisyPatchesIntoTheirOwnColours() {
        double[][] colors = {{0.2, 0.2, 0.8}, {0.8, 0.2, 0.5}, {0.5, 0.8, 0.2}};
        Shape shape = Pictures.rgb(150, 100);
        double[] noise = new Random(1).doubles(4L * 150 * 100 * 3, -0.02, 0.02).toArray();
        Image noisy = Pictures.of(shape, (x, y, c) -> {
            int at = 4 * ((y * 150 + x) * 3 + c);
            return colors[x / 50][c] + Arrays.stream(noise, at, at + 4).sum();
        });
        Image segmented = new Segment(null, null, null, null, false).apply(noisy);
        assertEquals(3, ColorCensus.count(segmented.pixels()));
        assertEquals(0, Pictures.distance(Pictures.of(shape, (x, y, c) -> colors[x / 50][c]), segmented), 1.5);
    }

    @Test
    void aClassBelowTheClusterThresholdJoinsTheNearest() {
        Image image = Pictures.of(Pictures.gray(100, 40), (x, y, c) -> x < 5 ? 0.8 : x < 50 ? 1 : 0);
        assertEquals(204, Pictures.pixel(new Segment(null, 4.0, null, null, false).apply(image), 0, 0)[0]);
        assertEquals(255, Pictures.pixel(new Segment(null, 6.0, null, null, false).apply(image), 0, 0)[0]);
    }

    @ParameterizedTest
    @CsvSource({"1,false,BYTE", "3,true,SHORT", "4,true,FLOAT"})
    void aSinglePixelIsItsOwnClassObjectAndColour(int colors, boolean alpha, SampleType type) {
        Image image = Pictures.of(new Shape(1, 1, colors, alpha, type), (x, y, c) -> 0.2 * (c + 1));
        assertArrayEquals(
                Pictures.bytes(image), Pictures.bytes(new Segment(null, null, null, null, false).apply(image)));
        assertArrayEquals(Pictures.bytes(image), Pictures.bytes(new UniqueColors().apply(image)));
        assertArrayEquals(new int[1], labels(image, 8));
        assertArrayEquals(new int[1], Pictures.bytes(edges(image, "0x1")));
    }

    @Test
    void uniqueColoursAreOneRow() {
        Image unique = new UniqueColors().apply(Pictures.ofBytes(Pictures.gray(2, 2), 200, 7, 7, 90));
        assertEquals(new Size(3, 1), unique.size());
        assertArrayEquals(new int[] {7, 90, 200}, Pictures.bytes(unique));
    }
}
