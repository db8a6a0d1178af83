package org.polymagick.internal.operator.housekeeping;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polymagick.Magick;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.testing.Pictures;

class CipherTest {
    private static Image enciphered(Image image) {
        return new Encipher("sésame").apply(List.of(image)).get(0);
    }

    private static Image deciphered(Image image, String passphrase) {
        return new Decipher(passphrase).apply(List.of(image)).get(0);
    }

    /** The bytes come from following the specification with Python's hashlib and OpenSSL. They must never change. */
    @Test
    void theSchemeIsAsSpecified() {
        int[] plain = IntStream.range(0, 24).map(i -> 10 * i).toArray();
        Image secret = enciphered(Pictures.ofBytes(Pictures.rgb(4, 2), plain));
        assertEquals(
                "0a1f619d5257140f3a1c7f8c8e6271349cd067999af45bbe",
                Arrays.stream(Pictures.bytes(secret))
                        .mapToObj(level -> HexFormat.of().toHexDigits((byte) level))
                        .collect(Collectors.joining()));
        assertEquals("1 3 0 8 b4cf77d0e8890e56", secret.property("cipher:seal"));
        assertArrayEquals(plain, Pictures.bytes(deciphered(secret.withProperty("cipher:seal", null), "se\u0301same")));
    }

    @ParameterizedTest
    @CsvSource({"png, 3, true, 8, 60", "png, 1, true, 16, 60", "png, 1, false, 4, 1", "miff, 4, true, 16, 30"})
    void aWrittenFileDeciphers(String format, int colors, boolean alpha, int depth, int side) {
        Image image =
                Pictures.noise(new Shape(side, side, colors, alpha, depth > 8 ? SampleType.SHORT : SampleType.BYTE), 1);
        Magick original = Magick.open(blobOf(image)).set(Map.of("depth", depth));
        Object signature = original.get("signature");
        byte[] file =
                original.encipher("open").imageToBlob(Map.of("magick", format)).get(0);
        Magick read = Magick.open(file);
        assertNotEquals(signature, read.get("signature"));
        assertEquals(signature, read.decipher("open").get("signature"));
        assertEquals(depth, ((Number) read.get("depth")).intValue());
    }

    /** The picture as a PAM file. */
    private static byte[] blobOf(Image image) {
        Shape shape = image.shape();
        boolean wide = shape.type() == SampleType.SHORT;
        String tuple = (shape.colors() == 1 ? "GRAYSCALE" : shape.colors() == 3 ? "RGB" : "CMYK")
                + (shape.alpha() ? "_ALPHA" : "");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes(("P7\nWIDTH " + shape.width() + "\nHEIGHT " + shape.height() + "\nDEPTH " + shape.channels()
                        + "\nMAXVAL " + (wide ? 65535 : 255) + "\nTUPLTYPE " + tuple + "\nENDHDR\n")
                .getBytes(StandardCharsets.US_ASCII));
        for (float sample : Pictures.samples(image)) {
            if (wide) {
                out.write(Samples.toShort(sample) >> 8);
            }
            out.write(Samples.toShort(sample));
        }
        return out.toByteArray();
    }

    @Test
    void picturesThatDifferInOneSampleShareNoKeyStream() {
        Shape shape = Pictures.gray(50, 50);
        Image black = enciphered(Pictures.of(shape, (x, y, c) -> 0));
        assertTrue(Pictures.distance(black, enciphered(Pictures.of(shape, (x, y, c) -> x + y == 0 ? 1 : 0))) > 90);
        assertTrue(Pictures.distance(black, enciphered(Pictures.of(shape, (x, y, c) -> x + y == 98 ? 1 : 0))) > 90);
    }

    @Test
    void aWrongOrEmptyPassphraseIsRefused() {
        Image secret = enciphered(Pictures.waves(Pictures.rgb(5, 5)));
        String message = assertThrows(IllegalArgumentException.class, () -> deciphered(secret, "barley"))
                .getMessage();
        assertTrue(message.contains("passphrase is wrong"), message);
        assertThrows(IllegalArgumentException.class, () -> deciphered(secret, ""));
    }
}
