package org.polymagick.testing;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** Makes the ICC profile of a printer that has only black ink. */
public final class Printers {
    private static final double[] D50 = {0.9642, 1, 0.8249};

    private Printers() {}

    /**
     * Luminance falls evenly with the black ink: to 0.02 in the perceptual table, 0.1 in the colorimetric and 0.05 in the
     * saturation one. The paper reflects 80%. For printing, the ink is 1 minus the luminance.
     */
    public static byte[] profile() {
        Map<String, byte[]> tags = new TreeMap<>();
        double[] blacks = {0.02, 0.1, 0.05};
        for (int intent = 0; intent < 3; intent++) {
            double black = blacks[intent];
            tags.put("A2B" + intent, table(4, 3, 2, (point, c) ->
                    (int) (D50[c] * (point % 2 == 0 ? 1 : black) * 0x8000)));
            tags.put("B2A" + intent, table(3, 4, 3, (point, c) -> c == 3 && point / 3 % 3 == 0 ? 0xFFFF : 0));
        }
        ByteBuffer white = ByteBuffer.allocate(20).put(ascii("XYZ ")).putInt(0);
        Arrays.stream(D50).forEach(axis -> white.putInt((int) (0.8 * axis * 65_536)));
        tags.put("wtpt", white.array());
        int at = 132 + 12 * tags.size();
        ByteBuffer icc = ByteBuffer.allocate(
                at + tags.values().stream().mapToInt(tag -> tag.length).sum());
        icc.putInt(icc.limit())
                .putInt(0)
                .putInt(0x0210_0000)
                .put(ascii("prtrCMYKXYZ "))
                .put(36, ascii("acsp"));
        icc.position(128).putInt(tags.size());
        for (Map.Entry<String, byte[]> tag : tags.entrySet()) {
            icc.put(ascii(tag.getKey()))
                    .putInt(at)
                    .putInt(tag.getValue().length)
                    .put(at, tag.getValue());
            at += tag.getValue().length;
        }
        return icc.array();
    }

    /** A lut16 (ICC.1, section 10.10) with straight curves. The last input changes fastest. */
    private static byte[] table(int inputs, int outputs, int side, IntBinaryOperator value) {
        int points = (int) Math.pow(side, inputs);
        ByteBuffer tag = ByteBuffer.allocate(52 + 4 * (inputs + outputs) + 2 * points * outputs);
        tag.put(ascii("mft2")).putInt(0).put(new byte[] {(byte) inputs, (byte) outputs, (byte) side, 0});
        IntStream.range(0, 9).forEach(i -> tag.putInt(i % 4 == 0 ? 65_536 : 0));
        tag.putInt(0x0002_0002);
        IntStream.range(0, inputs).forEach(i -> tag.putInt(0xFFFF));
        IntStream.range(0, points * outputs)
                .forEach(i -> tag.putChar((char) value.applyAsInt(i / outputs, i % outputs)));
        IntStream.range(0, outputs).forEach(i -> tag.putInt(0xFFFF));
        return tag.array();
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
