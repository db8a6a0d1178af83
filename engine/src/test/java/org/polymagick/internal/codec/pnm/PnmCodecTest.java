package org.polymagick.internal.codec.pnm;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Compression;

class PnmCodecTest {
    private static List<Image> decode(String latin) {
        return new PnmFormats.Anymap()
                .decode(ByteBuffer.wrap(latin.getBytes(StandardCharsets.ISO_8859_1)), Attributes.NONE);
    }

    private static String encode(PnmCodec codec, Image image) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        codec.encode(List.of(image), out);
        return out.toString(StandardCharsets.ISO_8859_1);
    }

    @Test
    void inABitmapOneIsBlackAndDigitsNeedNoSpaces() {
        assertArrayEquals(
                new int[] {0, 255, 0}, Pictures.bytes(decode("P1 3 1 101").get(0)));
        assertArrayEquals(
                new int[] {0, 255, 0}, Pictures.bytes(decode("P4 3 1\n\240").get(0)));
    }

    @Test
    void samplesAreScaledByTheMaximumValue() {
        assertArrayEquals(
                new int[] {0, 85, 255},
                Pictures.bytes(decode("P2\n# note\n3 1\n3\n0 1 # here too\n3").get(0)));
        assertArrayEquals(
                new int[] {51}, Pictures.bytes(decode("P5 1 1 1000\n\0\310").get(0)));
    }

    @Test
    void aHeaderWithCrlfDoesNotShiftTheSamples() {
        assertArrayEquals(
                new int[] {10, 7},
                Pictures.bytes(decode("P5\r\n2 1\r\n255\r\n\n\7").get(0)));
        assertArrayEquals(
                new int[] {10, 7}, Pictures.bytes(decode("P5\r2 1\r255\r\n\7").get(0)));
    }

    @Test
    void aFileMayHoldSeveralKindsOfImage() {
        List<Image> frames = decode(
                "P3 1 1 255 1 2 3\nP7\nWIDTH 1\nHEIGHT 1\nDEPTH 2\nMAXVAL 255\nTUPLTYPE GRAYSCALE_ALPHA\nENDHDR\n\4\5");
        assertArrayEquals(new int[] {1, 2, 3}, Pictures.bytes(frames.get(0)));
        assertArrayEquals(new int[] {4, 5}, Pictures.bytes(frames.get(1)));
    }

    @Test
    void writesTextWhenTheCompressionIsNoneAndKeepsACommentInComments() throws IOException {
        Image image = Pictures.ofBytes(Pictures.gray(2, 1), 3, 200)
                .with(Keys.COMPRESSION, Compression.NONE)
                .withProperty("comment", "a\n9 9");
        assertEquals("P2\n#a\n#9 9\n2 1\n255\n3 200\n", encode(new PnmFormats.Graymap(), image));
    }

    @Test
    void sixteenBitCmykWithAlphaSurvivesPam() throws IOException {
        Image image = Pictures.noise(Pictures.rgba(3, 2).withColors(4).computed(), 5);
        assertArrayEquals(
                Pictures.samples(image),
                Pictures.samples(
                        decode(encode(new PnmFormats.Arbitrary(), image)).get(0)));
    }
}
