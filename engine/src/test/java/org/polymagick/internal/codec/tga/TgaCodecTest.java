package org.polymagick.internal.codec.tga;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.testing.Blobs;
import org.polymagick.testing.Hex;
import org.polymagick.testing.Pictures;

class TgaCodecTest {
    private static final String FOOTER = "00000000 54525545564953494F4E2D5846494C452E00";

    @ParameterizedTest
    @CsvSource({"00,03040102", "10,04030201", "20,01020304", "30,02010403"})
    void anyCornerComesOutUpright(String descriptor, String expected) {
        Image image = Blobs.first(Hex.bytes("000003 00*9 0200 0200 08" + descriptor + " 01020304"));
        Hex.assertSamples(expected, image);
    }

    @Test
    void aRunMayCrossRows() {
        Hex.assertSamples(
                "010203 010203 010203 040506", Blobs.first(Hex.bytes("00000A 00*9 0200 0200 1820  82030201 00060504")));
    }

    @Test
    void aMapMayStartPastZero() {
        Hex.assertSamples(
                "0000FF FF0000", Blobs.first(Hex.bytes("000101 0500 0200 10 00*4 0200 0100 0800  007C 1F00  0605")));
    }

    @ParameterizedTest
    @CsvSource({"02,101010", "03,10101033", "04,50505033"})
    void theExtensionAreaSaysWhatAlphaMeans(String kind, String expected) {
        Hex.assertSamples(
                expected,
                Blobs.first(
                        Hex.bytes("000002 00*9 0100 0100 2008 10101033  EF01 00*492 " + kind + " 16000000" + FOOTER)));
    }

    @Test
    void withoutOneAlphaThatIsAllZeroIsPadding() {
        Hex.assertSamples("030201", Blobs.first(Hex.bytes("000002 00*9 0100 0100 2008 01020300")));
    }

    @Test
    void depthFiveWritesSixteenBits() {
        byte[] file = Blobs.written(
                "TGA", Pictures.ofBytes(Pictures.rgb(1, 1), 255, 0, 255).with(Keys.DEPTH, 5));
        assertArrayEquals(Hex.bytes("000002 00*9 0100 0100 1020 1F7C"), file);
    }
}
