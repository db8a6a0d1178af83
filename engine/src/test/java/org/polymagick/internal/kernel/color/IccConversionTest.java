package org.polymagick.internal.kernel.color;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Profiles;
import org.polymagick.internal.pixel.Raster;
import org.polymagick.testing.Pictures;
import org.polymagick.testing.Printers;
import org.polymagick.value.Colorspace;
import org.polymagick.value.RenderingIntent;

class IccConversionTest {
    private static final byte[] SRGB =
            ICC_Profile.getInstance(ColorSpace.CS_sRGB).getData();
    private static final byte[] LINEAR =
            ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData();

    private static Image inks(int black, RenderingIntent intent) {
        return Pictures.ofBytes(Pictures.rgb(1, 1).withColors(4), 0, 0, 0, black)
                .withProfile(Profiles.ICC, Printers.profile())
                .with(IccConversion.INTENT, intent);
    }

    private static double luminance(Image image) {
        return Pictures.samples(IccConversion.withProfile(image, LINEAR))[1];
    }

    @Test
    void aFirstProfileIsAssignedAndASecondConverts() {
        Image assigned = IccConversion.withProfile(Pictures.ofBytes(Pictures.rgba(1, 1), 55, 55, 55, 9), LINEAR);
        assertArrayEquals(new int[] {55, 55, 55, 9}, Pictures.bytes(assigned));
        Image converted = IccConversion.withProfile(assigned, SRGB);
        assertArrayEquals(new int[] {128, 128, 128, 9}, Pictures.bytes(converted));
        assertArrayEquals(SRGB, converted.profile(Profiles.ICC));
    }

    @Test
    void aGreyProfileIsAppliedWhenItIsDropped() {
        byte[] linearGray = ICC_Profile.getInstance(ColorSpace.CS_GRAY).getData();
        Image gray = IccConversion.withProfile(Pictures.ofBytes(Pictures.rgb(1, 1), 128, 128, 128), linearGray);
        assertArrayEquals(new int[] {55}, Pictures.bytes(gray));
        assertArrayEquals(new int[] {128}, Pictures.bytes(IccConversion.toSrgb(gray)));
    }

    @ParameterizedTest
    @CsvSource({"PERCEPTUAL, 0.02", "RELATIVE, 0.1", "SATURATION, 0.05", "ABSOLUTE, 0.08"})
    void eachIntentUsesItsOwnTable(RenderingIntent intent, double black) {
        assertEquals(black, luminance(inks(255, intent)), 0.002);
    }

    @Test
    void compensationTakesTheDarkestInkToBlackAndKeepsWhite() {
        for (int black : new int[] {0, 102, 255}) {
            Image image = inks(black, RenderingIntent.RELATIVE).with(IccConversion.BLACK_POINT, true);
            assertEquals(1 - black / 255.0, luminance(image), 0.003);
        }
        assertThrows(
                IllegalArgumentException.class,
                () -> luminance(inks(0, RenderingIntent.ABSOLUTE).with(IccConversion.BLACK_POINT, true)));
    }

    @Test
    void anUntaggedPictureGoesToInksFromSrgb() {
        Image inks = IccConversion.withProfile(Pictures.ofBytes(Pictures.rgb(1, 1), 188, 188, 188), Printers.profile());
        assertEquals(Colorspace.CMYK, inks.colorspace());
        assertEquals(0.497, Pictures.samples(inks)[3], 0.003);
    }

    @Test
    void aLargePictureIsConvertedWithinALevelEvenWhereTheCurveIsSteep() {
        Image noise = Pictures.noise(Pictures.rgb(400, 300), 5);
        float[] exact =
                Pictures.samples(Layouts.inSpace(noise.withPixels(noise.pixels(), Colorspace.RGB), Colorspace.SRGB));
        Image converted = IccConversion.toSrgb(noise.withProfile(Profiles.ICC, LINEAR));
        assertArrayEquals(exact, Pictures.samples(converted), 1f / 255);
    }

    @Test
    void aLargePictureOfInksIsConvertedAsASmallOne() {
        Image noise = Pictures.noise(Pictures.rgb(520, 500).withColors(4), 6);
        int[] inks = Pictures.pixel(noise, 7, 9);
        Image large = noise.withProfile(Profiles.ICC, Printers.profile());
        Raster linear = IccConversion.withProfile(large, LINEAR).pixels().raster();
        assertEquals(1 - 0.98 * inks[3] / 255, linear.sample(7, 9, 1), 0.002);
    }

    @Test
    void aDamagedProfileIsRefusedWhenAddedAndIgnoredWhenEmbedded() {
        Image image = Pictures.ofBytes(Pictures.rgb(1, 1), 1, 2, 3);
        byte[] cut = Arrays.copyOf(LINEAR, 200);
        assertTrue(assertThrows(IllegalArgumentException.class, () -> IccConversion.withProfile(image, cut))
                .getMessage()
                .contains("cut off"));
        assertEquals(
                325,
                Pictures.warnings(() -> IccConversion.withProfile(image.withProfile(Profiles.ICC, cut), SRGB))
                        .code());
    }
}
