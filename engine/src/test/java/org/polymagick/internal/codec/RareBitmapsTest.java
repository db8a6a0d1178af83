package org.polymagick.internal.codec;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polymagick.internal.codec.tim.TimDecoder;
import org.polymagick.internal.codec.utah.UtahDecoder;
import org.polymagick.internal.image.Image;
import org.polymagick.testing.Blobs;
import org.polymagick.testing.Hex;
import org.polymagick.testing.Mutations;
import org.polymagick.testing.Pictures;

/** Variants that are only read, in files that are spelt out from their specifications. */
class RareBitmapsTest {
    /** Background 09; a run and a literal in the bottom row, an empty row, and a skip in the top one. */
    private static final String UTAH =
            "52CC 00*4 0300 0300 01 01 08 00 00 09  0200 0601 0700 0500 0800  4100 0200 0200 0302 0500 0500 0700";

    private static final String TIM =
            "10000000 08000000  10000000 00*4 0200 0100 1F00 00FC  0E000000 00*4 0100 0100 1001";

    @Test
    void utahOperationsPaintOverTheBackgroundFromTheBottom() {
        Hex.assertSamples("090905 090909 070708", Blobs.first(Hex.bytes(UTAH)));
    }

    @Test
    void utahMapsColourOneChannelAndAlphaIsChannel255() {
        byte[] file = Hex.bytes(
                "52CC 00*4 0100 0100 06 01 08 03 01 00  0000 0011 0000 0022 0000 0033  02FF 0500 8000 0200 0500 0100 0700");
        Hex.assertSamples("11223380", Blobs.first(file));
    }

    @Test
    void timHasTheLowNibbleAndRedFirst() {
        Hex.assertSamples("FF0000 0000FF 0000FF FF0000", Blobs.first(Hex.bytes(TIM)));
        Hex.assertSamples(
                "010203 040506", Blobs.first(Hex.bytes("10000000 03000000 12000000 00*4 0300 0100 010203040506")));
    }

    @Property(seed = "5", tries = 500)
    void formatsThatAreOnlyReadSurviveDamage(@ForAll long seed) {
        Mutations.assertSurvives(new UtahDecoder(), Mutations.of(Hex.bytes(UTAH), seed));
        Mutations.assertSurvives(new TimDecoder(), Mutations.of(Hex.bytes(TIM), seed));
    }

    @Test
    void everyChunkOfQoiIsReadAndChosen() {
        byte[] file = Hex.after("qoif", "00000007 00000001 0400  FE102030 79 AA79 FF01020304 15 C1  00*7 01");
        Image image = Blobs.first(file);
        Hex.assertSamples("102030FF 11202FFF 1A2A3AFF 01020304 102030FF 102030FF 102030FF", image);
        assertArrayEquals(file, Blobs.written("QOI", image));
    }

    @Test
    void theSpareByteOfSunIsPaddingIfItIsZero() {
        Hex.assertSamples(
                "030201",
                Blobs.first(Hex.bytes("59A66A95 00000001 00000001 00000020 00000004 00000001 00*8 00010203")));
        Image hidden = Blobs.through("SUN", Pictures.ofBytes(Pictures.rgba(1, 1), 1, 2, 3, 0));
        assertEquals(0, Pictures.bytes(hidden)[3]);
    }

    @ParameterizedTest
    @CsvSource({"00000000, 05, 00FF00", "05000000, 00000040 00004040 0000E040, 0033FF"})
    void viffMayHoldBitsOrLittleEndianFloats(String type, String data, String expected) {
        Image image = Blobs.first(Hex.bytes("AB01010308 00*515 03000000 01000000 00*20 01000000 00*4 01000000 01000000 "
                + type + " 00*456 " + data));
        Hex.assertSamples(expected, image);
    }

    @Test
    void aDumpMayHaveLittleEndianPixelsOfSixteenBits() {
        String header =
                "00000065 00000007 00000002 00000010 00000002 00000001 00*8 00000020 00*4 00000020 00000010 00000004 00000004";
        Hex.assertSamples(
                "FF0000 00FF00", Blobs.first(Hex.bytes(header + " 0000F800 000007E0 0000001F 00*33 00F8 E007")));
    }
}
