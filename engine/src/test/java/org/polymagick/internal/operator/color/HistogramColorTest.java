package org.polymagick.internal.operator.color;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.pixel.Raster;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Colorspace;

class HistogramColorTest {
    private final Image steps = Pictures.ofBytes(Pictures.gray(5, 1), 50, 60, 70, 90, 150);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            AutoLevel | 0 25 51 102 255
            Normalize | 0 25 51 102 255
            Equalize | 51 102 153 204 255
            ContrastStretch levels=1 | 0 0 85 255 255
            ContrastStretch levels=20%x0 | 0 0 28 85 255
            ContrastStretch black-point=1 white-point=80% | 0 0 85 255 255
            LinearStretch levels=40% | 0 0 85 255 255
            LinearStretch black-point=2 white-point=1 | 0 0 28 85 255
            LinearStretch white-point=1 | 85 102 119 153 255
            """)
    void levelsSpreadAsTheCountsSay(String call, String expected) {
        float[] samples = Pictures.samples(Calls.on(steps, call));
        for (int i = 0; i < samples.length; i++) {
            assertEquals(Calls.numbers(expected)[i], samples[i] * 255, 0.51);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"AutoLevel", "Normalize", "Equalize", "ContrastStretch levels=5%", "LinearStretch levels=5%"})
    void aFlatPictureStaysAsItIs(String call) {
        assertArrayEquals(new int[] {90}, Pictures.bytes(Calls.on(Pictures.ofBytes(Pictures.gray(1, 1), 90), call)));
    }

    @Test
    void namedChannelsAreStretchedEachByItself() {
        Image two = Pictures.ofBytes(Pictures.rgb(2, 1), 50, 70, 90, 150, 110, 130);
        assertArrayEquals(new int[] {0, 51, 102, 255, 153, 204}, Pictures.bytes(Calls.on(two, "AutoLevel")));
        assertArrayEquals(new int[] {0, 0, 90, 255, 255, 130}, Pictures.bytes(Calls.on(two, "AutoLevel channel=RG")));
    }

    @Test
    void autoGammaTakesTheMeanToMidGrey() {
        float[] samples =
                Pictures.samples(Calls.on(Pictures.ofBytes(Pictures.rgb(1, 1), 20, 100, 240), "AutoGamma channel=RGB"));
        assertArrayEquals(new float[] {0.5f, 0.5f, 0.5f}, samples, 1e-4f);
    }

    @Test
    void whiteBalanceTakesACastOffALightPicture() {
        int[] pixel = Pictures.bytes(Calls.on(Pictures.ofBytes(Pictures.rgb(1, 1), 245, 228, 200), "WhiteBalance"));
        // L* is 91, so 1.1 * 0.91 of the cast goes.
        assertEquals(pixel[0], pixel[2], 1);
    }

    @Test
    void claheSpreadsEachTileAndItsLimitBoundsTheSlope() {
        // Lightness from 0.2 to 0.3 on the left and from 0.7 to 0.8 on the right, rising downwards.
        Image samples = Pictures.of(
                Pictures.rgb(40, 100).withType(SampleType.SHORT),
                (x, y, c) -> c > 0 ? 0.5 : (x < 20 ? 0.2 : 0.7) + (y + 0.5) / 1000);
        Image lab = samples.withPixels(samples.pixels(), Colorspace.LAB);
        Raster free = Calls.on(lab, "CLAHE width=20 height=100 number-bins=1000 clip-limit=0")
                .pixels()
                .raster();
        assertEquals(0.5, free.sample(0, 50, 0), 0.02);
        assertEquals(0.9, free.sample(39, 90, 0), 0.02);
        Raster limited = Calls.on(lab, "CLAHE geometry=50x100%+1000+2").pixels().raster();
        assertEquals(2 * 0.08, limited.sample(0, 90, 0) - limited.sample(0, 10, 0), 0.005);
    }
}
