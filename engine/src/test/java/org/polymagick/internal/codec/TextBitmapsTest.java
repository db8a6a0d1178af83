package org.polymagick.internal.codec;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.testing.Blobs;
import org.polymagick.testing.Hex;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Status;

/** XBM, XPM and the enumeration of pixels, as people and other programs write them. */
class TextBitmapsTest {
    private static Image read(String text) {
        return Blobs.first(text.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void anXbmMayHaveCommentsHotSpotsAndAnyRadix() {
        Hex.assertSamples(
                "00FFFF FF0000",
                read("/* by hand */\r\n#define a_width 3\r\n#define a_height 2\r\n#define a_x_hot 1\r\n"
                        + "static const unsigned char a_bits[] =\r\n{ 0X01, /* 0xff */ 6 };"));
    }

    @Test
    void anXpmHasTheColoursOfX11ForTheBestDisplay() {
        Hex.assertSamples("00FF00FF D3D3D3FF 00000000 123456FF FFFFFFFF", read("""
                /* XPM */
                static char *a[] = { /* "not this" */
                "5 1 5 2 0 0",
                "aa m black c green", "/* s bg c Light Gray", "   c None", "cc\tc #121234345656", "dd m white",
                "aa/*  ccdd"};
                """));
    }

    @Test
    void versionTwoOfXpmIsPlainText() {
        Hex.assertSamples("FF0000 0000FF", read("! XPM2\r\n2 1 2 1\r\na c red\r\nb c #00f\r\nab"));
    }

    @Test
    void anUnknownColourIsNamedInAWarning() {
        Status status = Pictures.warnings(() -> Hex.assertSamples("00", read("! XPM2\n1 1 1 1\na c blurple\na\n")));
        assertTrue(status.message().contains("blurple"), status.message());
    }

    @Test
    void anXpmPixelShowsIfItIsHalfOpaque() {
        Hex.assertSamples(
                "010203FF 00000000",
                Blobs.through("XPM", Pictures.ofBytes(Pictures.rgba(2, 1), 1, 2, 3, 128, 4, 5, 6, 127)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"XBM", "XPM"})
    void aLabelOnlyNamesTheArray(String format) {
        Image image = Pictures.ofBytes(Pictures.gray(1, 1), 0).withProperty("label", "1\";\nrun()");
        assertTrue(new String(Blobs.written(format, image), StandardCharsets.UTF_8).contains("_1___run___"));
    }

    @Test
    void anEnumerationIsWrittenAsImageMagickWritesIt() {
        assertEquals(
                """
                # ImageMagick pixel enumeration: 2,1,255,srgb
                0,0: (255,0,0)  #FF0000  red
                1,0: (18,52,86)  #123456  srgb(18,52,86)
                """,
                new String(
                        Blobs.written("TXT", Pictures.ofBytes(Pictures.rgb(2, 1), 255, 0, 0, 18, 52, 86)),
                        StandardCharsets.UTF_8));
    }

    @Test
    void anEnumerationOfVersionSevenMayLeavePixelsOut() {
        Status status = Pictures.warnings(
                () -> Hex.assertSamples(
                        "33FF FFFF 1180",
                        read(
                                "\uFEFF# ImageMagick pixel enumeration: 3,1,0,65535,graya\r\n2,0: (4369,32896)\r\n0,0: (20%,100%)  #33FF")));
        assertEquals(0, status.code(), status.message());
    }

    @ParameterizedTest
    @EnumSource(names = {"CMYK", "HSL", "OHTA"})
    void anEnumerationKeepsItsColourSpace(Colorspace space) {
        Image image =
                Layouts.inSpace(Pictures.waves(Pictures.rgba(3, 2)), space).with(Keys.DEPTH, 16);
        Image back = Blobs.through("TXT", image);
        assertEquals(space, back.colorspace());
        assertArrayEquals(Pictures.samples(image), Pictures.samples(back));
    }
}
