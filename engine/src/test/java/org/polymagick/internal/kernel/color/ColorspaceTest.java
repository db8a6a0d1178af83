package org.polymagick.internal.kernel.color;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Profiles;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Color;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Intensity;
import org.polymagick.value.Size;

class ColorspaceTest {
    private static final Color RUST = Color.parse("#cc6633");

    private static Image of(Color color) {
        return Paint.canvas(new Size(1, 1), color);
    }

    /** What ImageMagick 6.9.11 gives for #cc6633. */
    @ParameterizedTest
    @CsvSource({
        "CMY,13107,39321,52428", "HCL,3641,39321,32549", "HSB,3641,49151,52428", "HSI,3478,37449,30583",
        "HSL,3641,39321,32768", "HWB,3641,13107,13107", "LAB,35808,42253,44621", "LCHAB,35808,47949,9345",
        "LCHUV,35808,56238,4815", "LMS,20259,11196,4061", "LOG,39692,27578,17709", "LUV,35808,39944,45193",
        "OHTA,30583,52429,29491", "REC709_YCBCR,30842,23211,46476", "RGB,39572,8708,2170", "XYZ,19827,14800,3865",
        "XYY,33757,25198,14800", "YCBCR,32549,21791,46940", "YDBDR,32549,3500,0", "YCC,35771,18725,57056",
        "YIQ,32549,52594,34233", "YUV,32549,23199,50200"
    })
    void samplesAreScaledAsInImageMagick(Colorspace space, int first, int second, int third) {
        float[] expected = {first / 65535f, second / 65535f, third / 65535f};
        assertArrayEquals(expected, Pictures.samples(Layouts.inSpace(of(RUST), space)), 3f / 65535);
    }

    /** The red of sRGB, from CSS Color 4. */
    @ParameterizedTest
    @CsvSource({
        "OKLAB,0.62796,0.72486,0.62585",
        "OKLCH,0.62796,0.25768,0.08121",
        "DISPLAY_P3,0.91749,0.20029,0.13856",
        "ADOBE98,0.85859,0,0",
        "PRO_PHOTO,0.70225,0.27572,0.10355"
    })
    void redHasItsPublishedCoordinates(Colorspace space, float first, float second, float third) {
        float[] samples = Pictures.samples(Layouts.inSpace(of(Color.rgb(1, 0, 0)), space));
        assertArrayEquals(new float[] {first, second, third}, samples, 2e-4f);
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"GRAY", "LINEAR_GRAY", "REC601_LUMA"})
    void convertingBackGivesTheSameColoursAndAlpha(Colorspace space) {
        Image noise = Pictures.noise(Pictures.rgba(40, 40), 3);
        float[] all = Pictures.samples(noise);
        // Mild colours, since some spaces cannot hold the strongest between 0 and 1.
        Image mild = Pictures.of(noise.shape(), (x, y, c) -> 0.3 + 0.3 * all[(y * 40 + x) * 4 + c]);
        Image back = Layouts.inSpace(Layouts.inSpace(mild, space), Colorspace.SRGB);
        assertEquals(0, Pictures.distance(mild, back), space == Colorspace.JZAZBZ ? 0.3 : 0.02);
    }

    @ParameterizedTest
    @EnumSource(names = {"HSL", "HSB", "HSI", "HWB", "HCL", "HCLP", "LAB", "LUV", "LCHAB", "OKLCH", "XYY", "CMYK"})
    void theCornersAndEdgesOfTheCubeSurvive(Colorspace space) {
        int[] place = {1, 3, 9};
        Image corners = Pictures.of(Pictures.rgb(27, 1), (x, y, c) -> x / place[c] % 3 / 2.0);
        Image back = Layouts.inSpace(Layouts.inSpace(corners, space), Colorspace.SRGB);
        // LCH holds chroma up to 127.5, and pure blue has 133.8.
        assertEquals(0, Pictures.distance(corners, back), space == Colorspace.LCHAB ? 5 : 0.1);
    }

    @ParameterizedTest
    @EnumSource
    void paintGivesTheSamplesThatConvertingDoes(Colorspace space) {
        Color color = space.channels() == 1 ? Color.parse("gray40") : Color.parse("#996644");
        Image converted = Layouts.inSpace(of(color), space);
        float[] samples = Paint.samples(color, converted);
        assertArrayEquals(Pictures.samples(converted), samples, 1.5f / 65535);
        assertEquals(color.green(), Paint.color(samples, converted).green(), 0.002);
    }

    /** For red 0.8, green 0.4 and blue 0.2, which in linear light are 0.6038, 0.1329 and 0.0331. */
    @ParameterizedTest
    @CsvSource({
        "REC709_LUMA,0.4706",
        "REC601_LUMA,0.4967",
        "REC709_LUMINANCE,0.2258",
        "REC601_LUMINANCE,0.2622",
        "AVERAGE,0.4667",
        "BRIGHTNESS,0.8",
        "LIGHTNESS,0.5",
        "MS,0.28",
        "RMS,0.5292"
    })
    void eachIntensityFollowsItsFormula(Intensity method, double level) {
        Image gray = Intensities.gray(of(RUST), method);
        assertEquals(level, Pictures.samples(gray)[0], 1e-4);
        assertEquals(method.name().endsWith("LUMINANCE") ? Colorspace.LINEAR_GRAY : Colorspace.GRAY, gray.colorspace());
        Image chosen = Layouts.inSpace(of(RUST).with(Intensities.METHOD, method), Colorspace.GRAY);
        assertEquals(level, Pictures.samples(chosen)[0], 1e-4);
    }

    @Test
    void aProfileIsNotAppliedToSamplesThatItDoesNotDescribe() {
        byte[] linear = java.awt.color.ICC_Profile.getInstance(java.awt.color.ColorSpace.CS_LINEAR_RGB)
                .getData();
        Image lab = Layouts.inSpace(of(RUST), Colorspace.LAB).withProfile(Profiles.ICC, linear);
        Image back = Layouts.inSpace(lab, Colorspace.SRGB);
        assertArrayEquals(new int[] {0xcc, 0x66, 0x33}, Pictures.bytes(back));
        assertNull(back.profile(Profiles.ICC));
    }
}
