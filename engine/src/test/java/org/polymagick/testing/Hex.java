package org.polymagick.testing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.polymagick.internal.image.Image;

/** Spells small files and pictures in hexadecimal digits. Space is ignored, and {@code 00*12} is twelve zeros. */
public final class Hex {
    private static final Pattern RUN = Pattern.compile("(\\w+)\\*(\\d+)");

    private Hex() {}

    public static byte[] bytes(String digits) {
        String spelt = RUN.matcher(digits).replaceAll(run -> run.group(1).repeat(Integer.parseInt(run.group(2))));
        return HexFormat.of().parseHex(spelt.replaceAll("\\s", ""));
    }

    /** The text's characters, and then the bytes. */
    public static byte[] after(String text, String digits) {
        return (text + new String(bytes(digits), StandardCharsets.ISO_8859_1)).getBytes(StandardCharsets.ISO_8859_1);
    }

    /** Checks the image's samples at 8 bits. */
    public static void assertSamples(String digits, Image image) {
        byte[] expected = bytes(digits);
        assertArrayEquals(
                IntStream.range(0, expected.length).map(i -> expected[i] & 0xFF).toArray(), Pictures.bytes(image));
    }
}
