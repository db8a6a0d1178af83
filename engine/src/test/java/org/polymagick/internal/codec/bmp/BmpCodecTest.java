package org.polymagick.internal.codec.bmp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.Profiles;
import org.polymagick.testing.Blobs;
import org.polymagick.testing.Hex;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Compression;

class BmpCodecTest {
    private static final String GRAYS = "00000000 11111100 22222200 33333300";

    /** A file with the header of Windows 3, whose pixels follow the table. */
    private static byte[] file(int width, int height, int bits, int compression, String table, String pixels) {
        byte[] entries = Hex.bytes(table);
        byte[] data = Hex.bytes(pixels);
        return ByteBuffer.allocate(54 + entries.length + data.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(Hex.after("BM", "00*8"))
                .putInt(54 + entries.length)
                .putInt(40)
                .putInt(width)
                .putInt(height)
                .putShort((short) 1)
                .putShort((short) bits)
                .putInt(compression)
                .position(54)
                .put(entries)
                .put(data)
                .array();
    }

    @Test
    void runsOfFourBitsAlternateJumpAndEndEarly() {
        byte[] file = file(5, 3, 4, 2, GRAYS, "0512 0000  0002 0101  0003 3210 0001");
        Hex.assertSamples("0033221100 0000000000 1122112211", Blobs.first(file));
    }

    @Test
    void os2RunsHoldWholePixels() {
        Hex.assertSamples("030201 030201", Blobs.first(file(2, 1, 24, 4, "", "02010203 0001")));
    }

    @Test
    void aNegativeHeightRunsFromTheTopAndAPaletteMayBeShort() {
        Hex.assertSamples("1122 3300", Blobs.first(file(2, -2, 2, 0, GRAYS, "60000000 C0000000")));
        Hex.assertSamples("33 00", Blobs.first(file(2, 1, 8, 0, GRAYS, "03FF0000")));
    }

    @Test
    void fieldsOfTenBitsKeepTheirPrecision() {
        Image image = Blobs.first(file(1, 1, 32, 3, "0000F03F 00FC0F00 FF030000", "0100F03F"));
        assertArrayEquals(new float[] {1, 0, 1 / 1023f}, Pictures.samples(image), 1e-5f);
    }

    @Test
    void theSpareByteIsAlphaOnlyIfItIsUsed() {
        Hex.assertSamples("030201 060504", Blobs.first(file(2, 1, 32, 0, "", "01020300 04050600")));
        Hex.assertSamples("03020100 06050480", Blobs.first(file(2, 1, 32, 0, "", "01020300 04050680")));
    }

    @Test
    void anOs2ArrayGivesItsMembers() {
        byte[] array = Hex.after("BA", "00*12 424D 00*8 28000000 0C000000 0100 0100 0100 1800 01020300");
        Hex.assertSamples("030201", Blobs.first(array));
    }

    @Test
    void variantsThatAreNotReadAreNamed() {
        Blobs.assertRefused(420, "Huffman", () -> Blobs.first(file(1, 1, 1, 3, GRAYS, "00000000")));
        Blobs.assertRefused(420, "64 bits", () -> Blobs.first(file(1, 1, 64, 0, "", "00*8")));
    }

    @Test
    void aProfileIsEmbeddedOrElseApplied() {
        byte[] linear = ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData();
        Image image = Pictures.ofBytes(Pictures.rgb(1, 1), 55, 55, 55).withProfile(Profiles.ICC, linear);
        assertArrayEquals(linear, Blobs.through("BMP", image).profile(Profiles.ICC));
        assertEquals(128, Pictures.bytes(Blobs.through("BMP3", image))[0], 1);
    }

    @ParameterizedTest
    @CsvSource({"RGB555,FF8400", "RGB565,FF8200", "ARGB1555,FF8400FF", "ARGB4444,FF8800FF"})
    void aSubtypeHasSixteenBits(String subtype, String expected) {
        byte[] file = Blobs.written(
                "BMP", Pictures.ofBytes(Pictures.rgb(1, 1), 255, 130, 0).with(BmpSettings.SUBTYPE, subtype));
        assertEquals(16, file[28]);
        Hex.assertSamples(expected, Blobs.first(file));
    }

    @ParameterizedTest
    @CsvSource({"bmp2,12", "bmp3,40", "bmp4,124"})
    void theVersionCanBeChosen(String version, int headerSize) throws IOException {
        byte[] file = Blobs.written(
                "BMP", Pictures.ofBytes(Pictures.rgb(1, 1), 1, 2, 3).with(BmpSettings.VERSION, version));
        assertEquals(headerSize, file[14]);
        assertEquals(0xFF010203, ImageIO.read(new ByteArrayInputStream(file)).getRGB(0, 0));
    }

    @Test
    void versionThreeHasAlphaOnlyOnRequest() {
        Image image = Pictures.ofBytes(Pictures.rgba(1, 1), 0, 0, 0, 51);
        Hex.assertSamples("CCCCCC", Blobs.through("BMP3", image));
        Hex.assertSamples("00000033", Blobs.through("BMP3", image.with(BmpSettings.ALPHA_IN_VERSION_3, true)));
    }

    @Test
    void aJpegCanBeEmbedded() {
        Image image = Pictures.waves(Pictures.rgb(40, 40)).with(Keys.COMPRESSION, Compression.JPEG);
        Image back = Blobs.through("BMP", image);
        assertEquals(Compression.JPEG, back.get(Keys.SOURCE_COMPRESSION));
        assertArrayEquals(Pictures.bytes(Blobs.through("JPEG", image)), Pictures.bytes(back));
    }

    @Test
    void runsNeedFewColours() {
        Image photo = Pictures.noise(Pictures.rgb(40, 40), 1).with(Keys.COMPRESSION, Compression.RLE);
        Blobs.assertRefused(410, "256 colours", () -> Blobs.written("BMP", photo));
    }
}
