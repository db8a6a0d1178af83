package org.polymagick.internal.operator.morphology;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limits;
import org.polymagick.internal.kernel.morphology.Morpher;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.syntax.Kernel;
import org.polymagick.internal.syntax.KernelScale;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Channels;
import org.polymagick.value.Compose;
import org.polymagick.value.Level;
import org.polymagick.value.MorphologyMethod;

class MorphologyTest {
    private static final Image HILL = Pictures.ofBytes(Pictures.gray(7, 1), 0, 20, 90, 100, 60, 30, 0);

    private static Image morphed(Image image, MorphologyMethod method, String kernel, int iterations) {
        return new Morphology(Kernel.parse(kernel), Channels.DEFAULT, method, iterations).apply(image);
    }

    private static String levels(Image image) {
        return Arrays.stream(Pictures.bytes(image)).mapToObj(Integer::toString).collect(Collectors.joining(" "));
    }

    /** Worked out from the definitions, with kernels laid on as ImageMagick 6.9 lays them. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ERODE | 2x1: 1,1 | 1 | 0 20 90 60 30 0 0",
                "DILATE | 2x1: 1,1 | 1 | 0 20 90 100 100 60 30",
                "DILATE | 2x1: 1,1 | 0 | 0 20 90 100 60 30 0",
                "OPEN | 2x1: 1,1 | 2 | 0 20 60 60 60 30 0",
                "CLOSE | 2x1: 1,1 | 1 | 20 20 90 100 60 30 0",
                "SMOOTH | 2x1: 1,1 | 1 | 20 20 90 90 60 30 0",
                "OPEN_INTENSITY | 2x1: 1,1 | 1 | 0 20 90 90 60 30 0",
                "CLOSE_INTENSITY | 2x1: 1,1 | 1 | 20 20 90 100 60 30 0",
                "EDGE | 2x1: 1,1 | 2 | 0 0 30 70 100 100 60",
                "EDGE_IN | 2x1: 1,1 | 1 | 0 0 0 40 30 30 0",
                "EDGE_OUT | 2x1: 1,1 | 1 | 0 0 0 0 40 30 30",
                "TOP_HAT | 2x1: 1,1 | 1 | 0 0 0 10 0 0 0",
                "BOTTOM_HAT | 2x1: 1,1 | 1 | 20 0 0 0 0 0 0",
                "HIT_AND_MISS | 3x1: 1,-,0; 3x1: 0,-,1 | 1 | 20 90 80 30 70 60 30",
                "THINNING | 3x1: 1,-,0; 3x1: 0,-,1 | 2 | 0 0 10 30 0 0 0",
                "THICKEN | 3x1: 1,-,0 | 1 | 0 20 90 130 130 90 30",
                "CORRELATE | 3x1: 1,0,0 | 2 | 0 0 0 20 90 100 60",
                "DISTANCE | 3x1: 2570,0,5140 | 1 | 0 20 40 30 20 10 0",
                "ITERATIVE_DISTANCE | 3x1: 2570,0,5140 | 1 | 0 20 40 70 40 10 0",
                "ITERATIVE_DISTANCE | 3x1: 2570,0,5140 | -1 | 0 20 40 30 20 10 0",
                "DILATE | 3x1: 1,1,1 | 2000000000 | 100 100 100 100 100 100 100"
            })
    void eachMethodShapesAHill(MorphologyMethod method, String kernel, int iterations, String expected) {
        assertEquals(expected, levels(morphed(HILL, method, kernel, iterations)));
    }

    @Property(seed = "5", tries = 60)
    void erodingByRunsGivesTheLeastUnderEveryCell(@ForAll long seed) {
        Random random = new Random(seed);
        int width = 1 + random.nextInt(12);
        int height = 1 + random.nextInt(20);
        double fill = random.nextBoolean() ? 1 : 0.7;
        double[] cells =
                random.doubles((long) width * height).map(v -> v < fill ? 1 : 0).toArray();
        cells[0] = 1;
        Kernel kernel = Kernel.of(width, height, cells);
        Shape shape = Pictures.gray(1 + random.nextInt(30), 1 + random.nextInt(30));
        int[] levels = Pictures.bytes(Pictures.noise(shape, seed));
        Image expected = Pictures.of(
                shape,
                (x, y, c) -> IntStream.range(0, cells.length)
                                .filter(i -> cells[i] == 1)
                                .map(i -> levels[
                                        within(y + i / width - kernel.originY(), shape.height()) * shape.width()
                                                + within(x + i % width - kernel.originX(), shape.width())])
                                .min()
                                .orElseThrow()
                        / 255.0);
        for (MorphologyMethod method : List.of(MorphologyMethod.ERODE, MorphologyMethod.ERODE_INTENSITY)) {
            assertEquals(
                    levels(expected), levels(morphed(Pictures.ofBytes(shape, levels), method, kernel.toString(), 1)));
        }
    }

    private static int within(int index, int count) {
        return Math.max(0, Math.min(count - 1, index));
    }

    @Test
    void distanceGrowsFromABlackDot() {
        Shape shape = Pictures.gray(9, 8);
        Image dot = Pictures.of(shape, (x, y, c) -> x == 3 && y == 5 ? 0 : 1);
        Image expected = Pictures.of(shape, (x, y, c) -> (Math.abs(x - 3) + Math.abs(y - 5)) / 255.0);
        assertEquals(levels(expected), levels(morphed(dot, MorphologyMethod.DISTANCE, "Manhattan:1,257", 1)));
    }

    @Test
    void voronoiSpreadsTheNearestVisibleColourHoweverFar() {
        Image seeds = Pictures.of(
                Pictures.gray(2000, 2).withAlpha(true),
                (x, y, c) -> y == 1 && (x == 0 || x == 1999) ? (c == 1 || x == 0 ? 1 : 0.2) : 0);
        Image cells = morphed(seeds, MorphologyMethod.VORONOI, "Euclidean", 1);
        assertArrayEquals(new int[] {255}, Pictures.pixel(cells, 990, 0));
        assertArrayEquals(new int[] {51}, Pictures.pixel(cells, 1010, 0));
    }

    @Test
    void intensityMethodsMakeNoNewColour() {
        Image image = Pictures.ofBytes(Pictures.rgb(2, 1), 255, 0, 0, 0, 200, 0);
        assertEquals("255 200 0 255 200 0", levels(morphed(image, MorphologyMethod.DILATE, "Square", 1)));
        assertEquals("0 200 0 0 200 0", levels(morphed(image, MorphologyMethod.DILATE_INTENSITY, "Square", 1)));
        Morphology green = new Morphology(Kernel.parse("Square"), Channels.parse("G"), MorphologyMethod.DILATE, 1);
        assertEquals("255 200 0 0 200 0", levels(green.apply(image)));
    }

    @Test
    void alphaGrowsWithAShapeButIsNotSubtracted() {
        Image image = Pictures.ofBytes(Pictures.gray(2, 1).withAlpha(true), 90, 255, 10, 0);
        assertEquals("90 255 90 255", levels(morphed(image, MorphologyMethod.DILATE, "Square", 1)));
        assertEquals("80 255 80 0", levels(morphed(image, MorphologyMethod.EDGE, "Square", 1)));
    }

    @Test
    void attributesScaleRaiseAndMerge() {
        Image scaled = HILL.with(Morpher.SCALE, KernelScale.parse("!")).with(Morpher.BIAS, Level.parse("20%"));
        assertEquals("51 61 106 146 131 96 66", levels(morphed(scaled, MorphologyMethod.CONVOLVE, "2x1: 7,7", 1)));
        Image merged = HILL.with(Morpher.COMPOSE, Compose.PLUS);
        assertEquals(
                "10 45 60 75 65 30 15",
                levels(morphed(merged, MorphologyMethod.CONVOLVE, "3x1: .5,0,0; 3x1: 0,0,.5", 1)));
    }

    @Test
    void aKernelWithNoShapeIsRefused() {
        assertThrows(IllegalArgumentException.class, () -> morphed(HILL, MorphologyMethod.ERODE, "Gaussian:0x2", 1));
    }

    @ParameterizedTest
    @EnumSource(MorphologyMethod.class)
    void everyLayoutGivesTheSameOnAnyNumberOfThreads(MorphologyMethod method) {
        for (Shape shape : List.of(
                Pictures.gray(1, 1),
                Pictures.rgba(40, 900),
                Pictures.rgba(9, 1).withColors(4).withType(SampleType.FLOAT))) {
            Supplier<float[]> work =
                    () -> Pictures.samples(morphed(Pictures.noise(shape, 1), method, "Disk:2; Sobel", 2));
            assertArrayEquals(new Job(Limits.DEFAULT, 1).run(work), new Job(Limits.DEFAULT, 4).run(work));
        }
    }
}
