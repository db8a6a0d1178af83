package org.polymagick.internal.codec.ico;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.testing.Blobs;
import org.polymagick.testing.Hex;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Geometry;
import org.polymagick.value.Size;
import org.polymagick.value.Status;

class IconCodecTest {
    /** Two pixels of that many bits, and the rest of the entry. */
    private static byte[] icon(String bits, String rest) {
        return Hex.bytes("0000 0100 0100  02010000 0100 0000 00000000 16000000  28000000 02000000 02000000 0100" + bits
                + "00*25" + rest);
    }

    @Test
    void theMaskGivesAlphaUnlessThePixelsDo() {
        Hex.assertSamples("030201FF 06050400", Blobs.first(icon("18 ", " 010203 040506 0000  40000000")));
        Hex.assertSamples("030201FF 06050400", Blobs.first(icon("20 ", " 01020300 04050600  40000000")));
        Hex.assertSamples("03020110 06050480", Blobs.first(icon("20 ", " 01020310 04050680  40000000")));
    }

    @Test
    void aMaskIsWrittenForOldReaders() {
        byte[] file = Blobs.written("ICO", Pictures.ofBytes(Pictures.rgba(2, 1), 1, 2, 3, 255, 4, 5, 6, 0));
        assertArrayEquals(Hex.bytes("40000000"), Arrays.copyOfRange(file, file.length - 4, file.length));
    }

    @Test
    void autoResizeMakesSquaresAndKeepsProportions() {
        Image wide = Pictures.of(Pictures.rgb(600, 300), (x, y, c) -> 1).with(IconSettings.AUTO_RESIZE, "256, 32");
        byte[] file = Blobs.written("ICO", wide);
        List<Image> frames = Blobs.read(file, Attributes.NONE);
        assertEquals(
                List.of(new Size(256, 256), new Size(32, 32)),
                frames.stream().map(Image::size).toList());
        assertEquals(0, Pictures.pixel(frames.get(1), 0, 7)[3]);
        assertEquals(255, Pictures.pixel(frames.get(1), 0, 8)[3]);
        assertEquals("PNG", new String(file, 6 + 2 * 16 + 1, 3, StandardCharsets.US_ASCII));
    }

    @Test
    void tooLargeAPictureOrSizeIsRefused() {
        Image large = Pictures.waves(Pictures.rgb(257, 2));
        Blobs.assertRefused(410, "icon:auto-resize", () -> Blobs.written("ICO", large));
        assertThrows(IllegalArgumentException.class, () -> large.with(IconSettings.AUTO_RESIZE, "512,16"));
    }

    @Test
    void aCursorKeepsItsHotSpotAtEverySize() {
        Image cursor = Pictures.waves(Pictures.rgba(32, 32)).with(IconSettings.HOTSPOT, Geometry.parse("+6+20"));
        assertEquals(Geometry.parse("+6+20"), Blobs.through("CUR", cursor).find(IconSettings.HOTSPOT));
        assertEquals(
                Geometry.parse("+3+10"),
                Blobs.through("CUR", cursor.with(IconSettings.AUTO_RESIZE, "16"))
                        .find(IconSettings.HOTSPOT));
    }

    @Test
    void theEntriesBeforeACutAreKept() {
        Image small = Pictures.waves(Pictures.rgba(4, 4));
        byte[] file = Blobs.written("ICO", small, small);
        Status status = Pictures.warnings(() -> assertEquals(
                1,
                Blobs.read(Arrays.copyOf(file, file.length - 90), Attributes.NONE)
                        .size()));
        assertEquals(325, status.code());
    }
}
