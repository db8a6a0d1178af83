package org.polymagick.internal.codec.pcx;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.polymagick.internal.kernel.quantize.Paletted;
import org.polymagick.testing.Blobs;
import org.polymagick.testing.Hex;
import org.polymagick.testing.Pictures;

class PcxCodecTest {
    /** A row of four pixels, with two bytes in each plane. */
    private static byte[] file(int bits, int planes, String palette, String rest) {
        String header =
                "0A05010" + bits + " 00*4 0300 0000 00*4 " + palette + " 00*" + (49 - Hex.bytes(palette).length);
        return Hex.bytes(header + " 0" + planes + " 0200 00*60 " + rest);
    }

    @Test
    void oneBitFollowsThePaletteOrElseIsWhiteWhereItIsSet() {
        Hex.assertSamples("FF00FF00", Blobs.first(file(1, 1, "00", "A000")));
        Hex.assertSamples("00FF00FF", Blobs.first(file(1, 1, "FFFFFF", "A000")));
    }

    @Test
    void planesWithoutAPaletteHaveTheColoursOfTheEga() {
        Hex.assertSamples("0000AA AA5500 555555 FFFFFF", Blobs.first(file(1, 4, "00", "9000 5000 5000 3000")));
    }

    @Test
    void theCgaHasABackgroundAndASetOfColours() {
        Hex.assertSamples("0000AA 55FFFF FF55FF FFFFFF", Blobs.first(file(2, 1, "10000060", "1B00")));
    }

    @Test
    void aPaletteIsFoundBeforeTrailingBytesAndMissedWithAWarning() {
        byte[] whole = Blobs.written("PCX", Paletted.of(Pictures.ofBytes(Pictures.rgb(2, 1), 1, 2, 3, 4, 5, 6)));
        Hex.assertSamples("010203 040506", Blobs.first(Arrays.copyOf(whole, whole.length + 50)));
        assertEquals(
                325,
                Pictures.warnings(() -> Blobs.first(Arrays.copyOf(whole, whole.length - 50)))
                        .code());
    }
}
