package org.polymagick.internal.kernel.compose;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limits;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Compose;

class CompositorTest {
    private static Image dot(double... samples) {
        return Pictures.of(new Shape(1, 1, 3, samples.length == 4, SampleType.SHORT), (x, y, c) -> samples[c]);
    }

    /** The results are ImageMagick 6.9's. */
    @ParameterizedTest
    @CsvSource({
        "OVER,              0.478, 0.444, 0.567, 0.9",
        "IN,                0.7,   0.4,   0.3,   0.4",
        "OUT,               0.7,   0.4,   0.3,   0.1",
        "ATOP,              0.45,  0.45,  0.6,   0.8",
        "XOR,               0.3,   0.48,  0.78,  0.5",
        "SRC,               0.7,   0.4,   0.3,   0.5",
        "COPY,              0.7,   0.4,   0.3,   0.5",
        "DST,               0.2,   0.5,   0.9,   0.8",
        "DST_OVER,          0.256, 0.489, 0.833, 0.9",
        "DST_IN,            0.2,   0.5,   0.9,   0.4",
        "DST_OUT,           0.2,   0.5,   0.9,   0.4",
        "DST_ATOP,          0.3,   0.48,  0.78,  0.5",
        "CLEAR,             0,     0,     0,     0",
        "PLUS,              0.51,  0.6,   0.87,  1",
        "MINUS_DST,         0.389, 0.222, 0.167, 0.9",
        "MINUS_SRC,         0,     0.311, 0.7,   0.9",
        "MULTIPLY,          0.229, 0.356, 0.553, 0.9",
        "SCREEN,            0.504, 0.578, 0.847, 0.9",
        "DARKEN,            0.256, 0.444, 0.567, 0.9",
        "LIGHTEN,           0.478, 0.489, 0.833, 0.9",
        "DIFFERENCE,        0.389, 0.311, 0.7,   0.9",
        "EXCLUSION,         0.442, 0.489, 0.727, 0.9",
        "DIVIDE_DST,        1,     0.622, 0.581, 0.9",
        "DIVIDE_SRC,        0.294, 0.822, 1,     0.9",
        "DARKEN_INTENSITY,  0.7,   0.4,   0.3,   0.5",
        "LIGHTEN_INTENSITY, 0.2,   0.5,   0.9,   0.8",
        "PEGTOP_LIGHT,      0.284, 0.467, 0.817, 0.9",
        "LINEAR_DODGE,      0.567, 0.667, 0.967, 0.9",
        "LINEAR_BURN,       0.122, 0.222, 0.522, 0.9",
        "LINEAR_LIGHT,      0.433, 0.4,   0.656, 0.9",
        "SOFT_LIGHT,        0.3,   0.467, 0.817, 0.9",
        "VIVID_LIGHT,       0.315, 0.433, 0.804, 0.9",
        "HUE,               0.844, 0.319, 0.144, 0.8",
        "SATURATE,          0.31,  0.481, 0.71,  0.8",
        "LUMINIZE,          0.222, 0.522, 0.922, 0.8",
        "COLORIZE,          0.678, 0.378, 0.278, 0.8",
        "COPY_RED,          0.7,   0.5,   0.9,   0.8",
        "COPY_ALPHA,        0.2,   0.5,   0.9,   0.5",
        "CHANGE_MASK,       0.2,   0.5,   0.9,   1"
    })
    void translucentPixelsCombineAsInImageMagick(Compose compose, float red, float green, float blue, float alpha) {
        Image result = Compositor.place(dot(0.2, 0.5, 0.9, 0.8), dot(0.7, 0.4, 0.3, 0.5), 0, 0, compose);
        assertArrayEquals(new float[] {red, green, blue, alpha}, Pictures.samples(result), 0.001f);
    }

    /** Worked from the formulas of the W3C and of Pegtop's list of blend modes. */
    @ParameterizedTest
    @CsvSource({
        "MODULUS_ADD,      0.9,   0.9,   0.2",
        "MODULUS_SUBTRACT, 0.5,   0.9,   0.4",
        "OVERLAY,          0.28,  0.4,   0.86",
        "HARD_LIGHT,       0.52,  0.4,   0.54",
        "PIN_LIGHT,        0.4,   0.5,   0.6",
        "HARD_MIX,         0,     0,     1",
        "COLOR_DODGE,      0.667, 0.833, 1",
        "COLOR_BURN,       0,     0,     0.667",
        "SOFT_DODGE,       0.438, 0.4,   0.833",
        "SOFT_BURN,        0.333, 0.417, 0.611",
        "REFLECT,          0.613, 0.32,  0.9",
        "FREEZE,           0.55,  0.28,  0.456",
        "STAMP,            0.1,   0.4,   1",
        "INTERPOLATE,      0.445, 0.423, 0.591",
        "NEGATE,           0.9,   0.9,   0.8",
        "BUMPMAP,          0.091, 0.228, 0.411",
        "STEREO,           0.7,   0.5,   0.9"
    })
    void opaquePixelsFollowTheFormulaAndStayOpaque(Compose compose, float red, float green, float blue) {
        Image result = Compositor.place(dot(0.2, 0.5, 0.9), dot(0.7, 0.4, 0.3), 0, 0, compose);
        assertArrayEquals(new float[] {red, green, blue}, Pictures.samples(result), 0.001f);
    }

    @ParameterizedTest
    @CsvSource({"-30, -250", "170, 333", "500, 0", "0, 2000000000", "-2000000000, -2000000000"})
    void streamsBothImagesWhereverTheSourceLies(int left, int top) {
        Image under = Pictures.of(Pictures.gray(200, 600), (x, y, c) -> (x + y) % 100 / 255.0);
        Image over = Pictures.of(Pictures.gray(90, 400), (x, y, c) -> (100 + (x + 3 * y) % 100) / 255.0);
        Image expected = Pictures.of(Pictures.gray(200, 600), (x, y, c) -> {
            boolean covered = x >= left && x - left < 90 && y >= top && y - top < 400;
            return (covered ? 100 + (x - left + 3 * (y - top)) % 100 : (x + y) % 100) / 255.0;
        });
        Image placed = Compositor.place(under, over, left, top, Compose.OVER);
        assertEquals(SampleType.BYTE, placed.shape().type());
        assertEquals(0, new Job(Limits.DEFAULT, 3).run(() -> Pictures.distance(expected, placed)));
    }

    @Test
    void aColourLogoOnAGreyPictureKeepsItsColour() {
        Image gray = Pictures.ofBytes(Pictures.gray(2, 1), 9, 9);
        Image placed = Compositor.place(gray, dot(1, 0, 0), 1, 0, Compose.OVER);
        assertArrayEquals(new int[] {9, 9, 9, 255, 0, 0}, Pictures.bytes(placed));
    }

    @Test
    void inClearsAroundTheSourceUnlessClipped() {
        Image under = Pictures.ofBytes(Pictures.gray(2, 1), 9, 9);
        Image over = Pictures.ofBytes(Pictures.gray(1, 1), 7);
        assertArrayEquals(
                new int[] {7, 255, 0, 0}, Pictures.bytes(Compositor.place(under, over, 0, 0, Compose.IN, false)));
        assertArrayEquals(new int[] {7, 255, 9, 255}, Pictures.bytes(Compositor.place(under, over, 0, 0, Compose.IN)));
    }

    @Test
    void multiplyingAddsInk() {
        Image half = Pictures.of(new Shape(1, 1, 4, false, SampleType.SHORT), (x, y, c) -> c == 0 ? 0.5 : 0);
        Image product = Compositor.place(half, half, 0, 0, Compose.MULTIPLY);
        assertArrayEquals(new float[] {0.75f, 0, 0, 0}, Pictures.samples(product), 1e-4f);
    }

    @Test
    void aGreySourceStandsForAnyChannel() {
        Image level = Pictures.ofBytes(Pictures.gray(1, 1), 51);
        Image inks = Pictures.ofBytes(Pictures.rgb(1, 1).withColors(4), 1, 2, 3, 4);
        assertArrayEquals(
                new int[] {1, 2, 3, 51}, Pictures.bytes(Compositor.place(inks, level, 0, 0, Compose.COPY_BLACK)));
        assertArrayEquals(
                new int[] {1, 2, 3, 4, 51}, Pictures.bytes(Compositor.place(inks, level, 0, 0, Compose.COPY_ALPHA)));
        assertThrows(IllegalArgumentException.class, () -> Compositor.place(level, level, 0, 0, Compose.COPY_BLACK));
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "COPY_BLACK")
    void anyTwoLayoutsGiveFiniteSamples(Compose compose) {
        List<Image> images = new ArrayList<>();
        for (int colors : new int[] {1, 3, 4}) {
            images.add(
                    Pictures.of(new Shape(3, 3, colors, true, SampleType.FLOAT), (x, y, c) -> (x + c * y) % 3 / 2.0));
            images.add(Pictures.noise(new Shape(3, 3, colors, false, SampleType.BYTE), colors));
        }
        for (Image under : images) {
            for (Image over : images) {
                Image tuned = under.with(Compositor.ARGUMENTS, "2");
                for (float sample : Pictures.samples(Compositor.place(tuned, over, 1, 0, compose, false))) {
                    assertTrue(Float.isFinite(sample));
                }
            }
        }
    }
}
