package org.polymagick.internal.operator.quantize;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.Magick;
import org.polymagick.internal.attribute.TypeAttribute;
import org.polymagick.internal.catalog.Arguments;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.compare.Comparison;
import org.polymagick.internal.kernel.quantize.Palette;
import org.polymagick.internal.kernel.statistics.ColorCensus;
import org.polymagick.internal.operator.Operation;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.testing.Calls;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Colorspace;
import org.polymagick.value.DitherMethod;
import org.polymagick.value.ImageType;

class QuantizeTest {
    private static final Image PHOTO = Pictures.waves(Pictures.rgb(70, 50));
    private static final Image BLACK_AND_WHITE = Pictures.ofBytes(Pictures.gray(2, 1), 0, 255);

    private static int colors(Image image) {
        return ColorCensus.count(image.pixels());
    }

    private static Image flat(double level) {
        return Pictures.of(Pictures.gray(75, 70), (x, y, c) -> level);
    }

    private static double mean(Image image) {
        return Arrays.stream(Pictures.bytes(image)).average().orElseThrow() / 255;
    }

    @ParameterizedTest
    @CsvSource({"sRGB,None", "sRGB,Riemersma", "Lab,FloydSteinberg", "YUV,true", "CMYK,false"})
    void usesOnlyTheColoursOfItsMap(String space, String dither) {
        Image reduced = Calls.apply(PHOTO, "Quantize", "colors", 24, "colorspace", space, "dither", dither);
        assertEquals(Colorspace.SRGB, reduced.colorspace());
        assertEquals(24, reduced.get(Keys.COLORMAP).size());
        Palette map = Palette.of(reduced.get(Keys.COLORMAP));
        long[] used = Objects.requireNonNull(Palette.exact(List.of(reduced.pixels()), 24, SampleType.SHORT))
                .toArray();
        assertTrue(Arrays.stream(used).allMatch(color -> map.indexOf(color) >= 0));
        assertTrue(Pictures.distance(PHOTO, reduced) < 35);
    }

    @Test
    void keepsAPictureWhoseColoursFit() {
        Image few = Pictures.noise(Pictures.rgba(4, 4), 1);
        assertArrayEquals(Pictures.bytes(few), Pictures.bytes(Calls.apply(few, "Quantize", "colors", 16)));
    }

    @Test
    void aGreySpaceMakesThePictureGreyAndInksStayInks() {
        assertEquals(
                Colorspace.GRAY,
                Calls.apply(PHOTO, "Quantize", "colorspace", "Gray").colorspace());
        Image inks = Calls.apply(Layouts.inSpace(PHOTO, Colorspace.CMYK), "Quantize", "colors", 5);
        assertEquals(Colorspace.CMYK, inks.colorspace());
        assertEquals(5, colors(inks));
    }

    @Test
    void aTreeDepthOfOneTellsOnlyHalvesApart() {
        Image steps = Pictures.ofBytes(Pictures.gray(4, 1), 10, 30, 200, 240);
        assertArrayEquals(
                new int[] {20, 20, 220, 220},
                Pictures.bytes(Calls.apply(steps, "Quantize", "treedepth", 1, "dither", false)));
    }

    @Test
    void measuresItsError() {
        Image reduced =
                Calls.apply(Pictures.ofBytes(Pictures.gray(3, 1), 0, 0, 153), "Quantize", "colors", 1, "measure", true);
        assertEquals(65_535 * 0.8 / 3, reduced.get(Comparison.ERROR), 0.1);
        assertEquals(0.24 / 3, reduced.get(Comparison.MEAN_ERROR), 1e-6);
        assertEquals(0.4, reduced.get(Comparison.MAXIMUM_ERROR), 1e-6);
    }

    @Test
    void aGlobalPaletteServesEveryFrame() {
        Operation quantize =
                (Operation) Catalog.operator("Quantize").bind(Arguments.of(Map.of("colors", 6, "global", true)));
        List<Image> frames = quantize.apply(List.of(PHOTO, Pictures.waves(Pictures.gray(20, 20))));
        assertEquals(frames.get(0).get(Keys.COLORMAP), frames.get(1).get(Keys.COLORMAP));
        assertNotNull(Palette.exact(frames.stream().map(Image::pixels).toList(), 6, SampleType.SHORT));
    }

    @ParameterizedTest
    @ValueSource(strings = {"None", "FloydSteinberg", "Riemersma"})
    void transparentPixelsStaySoAndHideTheChosenColour(String method) {
        Image cut = Pictures.of(Pictures.rgba(40, 40), (x, y, c) -> c == 3 ? Math.min(1, x / 20) : (x + c * y) / 120.0);
        Image reduced = Calls.apply(cut, "Quantize", "colors", 4, "dither-method", method, "transparent-color", "red");
        assertArrayEquals(new int[] {255, 0, 0, 0}, Pictures.pixel(reduced, 19, 7));
        assertEquals(255, Pictures.pixel(reduced, 20, 7)[3]);
    }

    @Test
    void aGifHidesTheTransparentColour() {
        byte[] gif = new Magick()
                .read("xc:none")
                .imageToBlob(Map.of("magick", "gif", "transparent-color", "#123456"))
                .get(0);
        assertEquals("123456", HexFormat.of().formatHex(gif, 13, 16));
    }

    @ParameterizedTest
    @CsvSource({"None,0", "FloydSteinberg,0.4", "Riemersma,0.4"})
    void ditheringKeepsTheToneOfAnArea(String method, double tone) {
        assertEquals(
                tone, mean(Calls.apply(flat(0.4), "Remap", "image", BLACK_AND_WHITE, "dither-method", method)), 0.03);
    }

    @Test
    void posterizeAndTheTypesFollowTheDitherMethod() {
        Image ramp = Pictures.of(Pictures.gray(256, 8), (x, y, c) -> x / 255.0);
        Image curved = ramp.with(Keys.DITHER_METHOD, DitherMethod.RIEMERSMA);
        int[] expected = Pictures.bytes(Calls.apply(ramp, "Map", "image", BLACK_AND_WHITE, "dither", "Riemersma"));
        assertArrayEquals(expected, Pictures.bytes(Calls.apply(curved, "Posterize", "levels", 2, "dither", true)));
        assertTrue(Pictures.distance(
                        TypeAttribute.type(ramp, ImageType.BILEVEL), TypeAttribute.type(curved, ImageType.BILEVEL))
                > 0);
        assertArrayEquals(
                Pictures.bytes(Calls.apply(PHOTO, "Quantize", "dither", "Riemersma")),
                Pictures.bytes(
                        TypeAttribute.type(PHOTO.with(Keys.DITHER_METHOD, DitherMethod.RIEMERSMA), ImageType.PALETTE)));
    }

    @Test
    void remappingToOpaqueColoursKeepsAlpha() {
        Image veiled = Pictures.ofBytes(Pictures.rgba(2, 1), 200, 210, 220, 77, 9, 9, 9, 0);
        assertArrayEquals(
                new int[] {255, 255, 255, 77, 0, 0, 0, 0},
                Pictures.bytes(Calls.apply(veiled, "Remap", "image", BLACK_AND_WHITE, "dither", false)));
    }

    @Test
    void aGreyPictureTakesOnTheColoursOfAMap() {
        Image red = Pictures.ofBytes(Pictures.rgb(1, 1), 255, 0, 0);
        assertArrayEquals(new int[] {255, 0, 0}, Pictures.pixel(Calls.apply(flat(0.5), "Remap", "image", red), 3, 3));
    }

    @Test
    void kmeansGivesEachPixelItsClustersMeanAndGainsWithRounds() {
        Image steps = Pictures.ofBytes(Pictures.gray(5, 1), 10, 20, 120, 230, 250);
        assertArrayEquals(
                new int[] {15, 15, 120, 240, 240},
                Pictures.bytes(Calls.apply(steps, "Kmeans", "geometry", "3x20+0.001")));
        double none = Pictures.distance(PHOTO, Calls.apply(PHOTO, "Kmeans", "colors", 9, "iterations", 0));
        double hasty = Pictures.distance(PHOTO, Calls.apply(PHOTO, "Kmeans", "colors", 9, "tolerance", 0.9));
        assertTrue(hasty < none);
        assertTrue(Pictures.distance(PHOTO, Calls.apply(PHOTO, "Kmeans", "colors", 9)) < hasty);
        assertTrue(Calls.refusal(PHOTO, "Kmeans", "iterations", 3).contains("number of colors"));
    }

    @Test
    void samplingALargePictureMissesNoStripe() {
        Image stripes = Pictures.of(Pictures.gray(2048, 1030), (x, y, c) -> x % 2 * 0.8 + y % 2 * 0.04);
        Image reduced = Calls.apply(stripes, "Quantize", "colors", 2, "dither", false);
        assertEquals(5, Pictures.pixel(reduced, 0, 0)[0], 1);
        assertEquals(209, Pictures.pixel(reduced, 1, 0)[0], 1);
    }
}
