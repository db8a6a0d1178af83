package org.polymagick.internal.operator.size;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.resize.FilterCurve;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Density;
import org.polymagick.value.Filter;
import org.polymagick.value.Geometry;
import org.polymagick.value.Interpolation;
import org.polymagick.value.MagickException;
import org.polymagick.value.Region;
import org.polymagick.value.Size;

class ResizeTest {
    private static Resize resize(String geometry, Filter filter) {
        return new Resize(Geometry.parse(geometry), null, null, filter, null, 1);
    }

    static Stream<Function<Geometry, FrameOperator>> resizers() {
        return Stream.of(
                geometry -> new Resize(geometry, null, null, null, null, 1),
                geometry -> new Scale(geometry, null, null),
                geometry -> new Sample(geometry, null, null),
                geometry -> new Thumbnail(geometry, null, null),
                geometry -> new AdaptiveResize(geometry, null, null, null, null, 1),
                geometry -> new InterpolativeResize(geometry, null, null, Interpolation.CATROM),
                geometry -> new LiquidRescale(geometry, null, null, 1, 0));
    }

    @ParameterizedTest
    @MethodSource("resizers")
    void aFlatPictureOfAnyLayoutStaysFlat(Function<Geometry, FrameOperator> resizer) {
        List<Shape> shapes = List.of(
                Pictures.gray(1, 1),
                Pictures.gray(10_000, 1).withAlpha(true),
                Pictures.rgb(3, 40).withType(SampleType.FLOAT),
                Pictures.rgba(20, 9).withColors(4).computed());
        for (Shape shape : shapes) {
            Image result = resizer.apply(Geometry.parse("7x7")).apply(Pictures.of(shape, (x, y, c) -> 0.6));
            assertEquals(7, Math.max(result.width(), result.height()));
            assertArrayEquals(
                    new int[] {153},
                    Arrays.stream(Pictures.bytes(result)).distinct().toArray());
        }
    }

    @ParameterizedTest
    @MethodSource("resizers")
    void hiddenColourLeavesNoFringe(Function<Geometry, FrameOperator> resizer) {
        Image redOnHiddenGreen =
                Pictures.of(Pictures.rgba(12, 12), (x, y, c) -> (x < 5 ? c == 0 || c == 3 : c == 1) ? 1 : 0);
        for (String geometry : List.of("7x7", "29x29")) {
            int[] bytes = Pictures.bytes(resizer.apply(Geometry.parse(geometry)).apply(redOnHiddenGreen));
            for (int i = 0; i < bytes.length; i += 4) {
                assertTrue(bytes[i + 3] == 0 || (bytes[i] == 255 && bytes[i + 1] == 0), "pixel " + i / 4);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Filter.class)
    void everyFilterFollowsASmoothPicture(Filter filter) {
        Image result = resize("50%", filter).apply(Pictures.of(Pictures.gray(200, 4), (x, y, c) -> (x + 0.5) / 200));
        assertEquals(0.505, Pictures.samples(result)[50], 0.005);
    }

    @Test
    void aSideGivenByItselfIsExact() {
        Image image = Pictures.waves(Pictures.rgb(40, 30));
        assertEquals(
                new Size(20, 30),
                new Resize(null, 20, null, null, null, 1).apply(image).size());
        assertEquals(
                new Size(10, 15),
                new Scale(Geometry.parse("20x20"), 10, null).apply(image).size());
    }

    @Test
    void theCanvasScalesAsInPerlMagick() {
        Image placed = Pictures.waves(Pictures.rgb(41, 31)).with(Keys.PAGE, new Region(101, 81, 11, -7));
        assertEquals(
                new Region(49, 26, 5, -2), resize("20x10!", null).apply(placed).page());
        assertEquals(new Region(49, 39, 5, -3), new Minify().apply(placed).page());
        assertEquals(new Region(202, 162, 22, -14), new Magnify().apply(placed).page());
    }

    @Test
    void theDefaultFilterDependsOnThePictureAndItsAttribute() {
        Image color = Pictures.noise(Pictures.rgb(20, 20), 1);
        assertFilter(Filter.LANCZOS, color, "50%");
        assertFilter(Filter.MITCHELL, color, "150%");
        assertFilter(Filter.MITCHELL, Pictures.noise(Pictures.gray(20, 20), 1), "50%");
        assertFilter(Filter.BOX, color.with(FilterCurve.FILTER, Filter.BOX), "50%");
    }

    private static void assertFilter(Filter expected, Image image, String geometry) {
        assertEquals(
                0,
                Pictures.distance(
                        resize(geometry, expected).apply(image),
                        resize(geometry, null).apply(image)));
    }

    /** The expected peaks are PerlMagick's. */
    @ParameterizedTest
    @CsvSource({", 1, 0.7042", "0.5, 1, 1", ", 2, 0.3868", ", 0.5, 0.982", ", 0.001, 1"})
    void supportAndBlurShapeTheFilter(Double support, double blur, double peak) {
        Image dot = Pictures.ofBytes(Pictures.gray(8, 1), 0, 0, 0, 255, 0, 0, 0, 0);
        assertEquals(
                peak, Pictures.samples(new Resize(null, 16, 1, Filter.GAUSSIAN, support, blur).apply(dot))[6], 1e-4);
        assertEquals(
                peak,
                Pictures.samples(new AdaptiveResize(null, 16, 1, Filter.GAUSSIAN, support, blur).apply(dot))[6],
                1e-4);
    }

    @Test
    void aBlurOfZeroAndAnAbsurdSizeAreRefused() {
        Image image = Pictures.waves(Pictures.rgb(4, 4));
        assertThrows(IllegalArgumentException.class, () -> new Resize(null, 2, 2, null, null, 0).apply(image));
        assertThrows(
                MagickException.class, () -> resize("99999999x99999999", null).apply(image));
    }

    @Test
    void sampleBreaksTiesDownwardsAndPointUpwards() {
        Image ramp = Pictures.ofBytes(Pictures.gray(4, 1), 0, 10, 20, 30);
        assertArrayEquals(new int[] {0, 20}, Pictures.bytes(new Sample(null, 2, 1).apply(ramp)));
        assertArrayEquals(
                new int[] {10, 30}, Pictures.bytes(resize("2x1!", Filter.POINT).apply(ramp)));
    }

    @Test
    void scaleWeighsByArea() {
        Image ramp = Pictures.ofBytes(Pictures.gray(3, 1), 0, 30, 90);
        assertArrayEquals(new int[] {10, 70}, Pictures.bytes(new Scale(null, 2, 1).apply(ramp)));
        assertArrayEquals(new int[] {0, 20, 50, 90}, Pictures.bytes(new Scale(null, 4, 1).apply(ramp)));
    }

    @Test
    void interpolationIsAtTheNewCentres() {
        Image pair = Pictures.ofBytes(Pictures.gray(2, 1), 0, 100);
        assertArrayEquals(
                new int[] {0, 25, 75, 100}, Pictures.bytes(new InterpolativeResize(null, 4, 1, null).apply(pair)));
    }

    @Test
    void resampleKeepsThePrintedSize() {
        Image image = Pictures.waves(Pictures.rgb(40, 30));
        Image dense = new Resample(Density.parse("144"), null, 36.0, null, null, 1).apply(image);
        assertEquals(new Size(80, 15), dense.size());
        assertEquals(new Density(144, 36), dense.find(Keys.DENSITY));
        assertEquals(
                image.size(),
                new Resample(Density.parse("72"), null, null, null, null, 1)
                        .apply(dense)
                        .size());
    }

    @Test
    void magnifyRoundsACorner() {
        Image corner = Pictures.ofBytes(Pictures.gray(2, 2), 9, 9, 9, 0);
        assertArrayEquals(
                new int[] {9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 0, 9, 9, 0, 0},
                Pictures.bytes(new Magnify().apply(corner)));
    }
}
