package org.polymagick.internal.kernel.sample;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limits;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Color;
import org.polymagick.value.VirtualPixel;

class SurroundTest {
    private static final Image SIX =
            Pictures.ofBytes(Pictures.gray(3, 2), 1, 2, 3, 4, 5, 6).with(Keys.BACKGROUND, Color.parse("gray(9)"));

    /** The rows are ImageMagick 6.9's, with two columns and one row more on each side. */
    @ParameterizedTest
    @CsvSource({
        "EDGE,                 1112333 1112333 4445666 4445666",
        "BACKGROUND,           9999999 9912399 9945699 9999999",
        "BLACK,                0000000 0012300 0045600 0000000",
        "TILE,                 5645645 2312312 5645645 2312312",
        "MIRROR,               2112332 2112332 5445665 5445665",
        "CHECKER_TILE,         5699945 9912399 9945699 2399912",
        "HORIZONTAL_TILE,      9999999 2312312 5645645 9999999",
        "VERTICAL_TILE,        9945699 9912399 9945699 9912399",
        "HORIZONTAL_TILE_EDGE, 2312312 2312312 5645645 5645645",
        "VERTICAL_TILE_EDGE,   4445666 1112333 4445666 1112333",
        "DITHER,               4646464 1312331 4645664 1313131"
    })
    void padsAsTheMethodSays(VirtualPixel method, String rows) {
        int[] expected = rows.replace(" ", "").chars().map(digit -> digit - '0').toArray();
        assertArrayEquals(
                expected, Pictures.bytes(Image.of(Surround.of(SIX, method).padded(2, 1, 2, 1))));
    }

    @ParameterizedTest
    @EnumSource(VirtualPixel.class)
    void paddingInBandsAgreesWithRandomAccess(VirtualPixel method) {
        Surround surround = Surround.of(Pictures.noise(Pictures.rgba(150, 300), 1), method);
        Image padded = Image.of(surround.padded(7, 200, 160, 5));
        float[] streamed = new Job(Limits.DEFAULT, 3).run(() -> Pictures.samples(padded));
        Plane plane = new Plane(surround, surround.image().pixels().raster());
        float[] pixel = new float[4];
        for (int i = 0; i < streamed.length / 4; i += 13) {
            plane.pixel(i % padded.width() - 7, i / padded.width() - 200, pixel);
            assertArrayEquals(pixel, Arrays.copyOfRange(streamed, 4 * i, 4 * i + 4));
        }
    }

    @Test
    void onlyAVisibleSurroundWidensTheLayout() {
        assertFalse(Surround.of(SIX, VirtualPixel.TRANSPARENT).image().hasAlpha());
        assertTrue(Surround.visible(SIX, VirtualPixel.TRANSPARENT).image().hasAlpha());
        Image onRed = SIX.with(Keys.BACKGROUND, Color.parse("red"));
        Image padded = Image.of(Surround.visible(onRed, VirtualPixel.BACKGROUND).padded(1, 0, 0, 0));
        assertArrayEquals(new int[] {255, 0, 0}, Pictures.pixel(padded, 0, 0));
    }
}
