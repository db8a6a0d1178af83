package org.polymagick.fuzz;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.polymagick.Magick;

/** Small files of the formats that PolyMagick only reads. Their checksums are left for the target to fill in. */
final class HandMade {
    private static final String SVG = """
            <?xml version="1.0"?><!DOCTYPE svg [<!ENTITY c "navy">]>
            <svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="20px" height="5mm" viewBox="0 0 20 20">
            <style>.a{fill:url(#g)}</style><defs><linearGradient id="g"><stop offset="1" stop-color="&c;"/></linearGradient>
            <filter id="f"><feGaussianBlur stdDeviation="1"/></filter><clipPath id="c"><circle r="9"/></clipPath>
            <pattern id="p" width="4" height="4" patternUnits="userSpaceOnUse"><rect width="2" height="2"/></pattern>
            <path id="s" d="M1 1L9 2A3 3 0 0 1 5 9z" stroke="red" stroke-dasharray="2 1"/></defs>
            <g transform="rotate(9)" clip-path="url(#c)"><use xlink:href="#s" class="a" filter="url(#f)"/></g>
            <text y="9" font-size="8" fill="url(#p)">Hi</text><image width="2" height="2" href="a.png"/></svg>""";

    private HandMade() {}

    static List<byte[]> files(String format) {
        return switch (format) {
            case "SVG" -> List.of(SVG.getBytes(StandardCharsets.UTF_8));
            case "RLE" ->
                List.of(
                        hex(
                                "52cc 0000 0000 0400 0200 04 03 08 00 00 102030 0200 0603 8000 0201 0503 01020304 0101 02ff 0603 ff00 0700"),
                        hex(
                                "52cc 0100 0100 0400 0100 0a 01 08 03 01 00 0000ff00 00ff0000 000000ff 0200 6100 0200 0301 0501 0001 0700"));
            case "TIM" ->
                List.of(
                        hex("10000000 02000000 14000000 0000 0000 0200 0200 1f00e003007cff7f"),
                        hex("10000000 08000000 2c000000 0000 0000 1000 0100" + "1f80".repeat(16)
                                + "10000000 0000 0000 0100 0200 10325476"));
            case "MNG" -> List.of(mng());
            case "JNG" -> List.of(jng());
            default -> List.of();
        };
    }

    private static byte[] mng() {
        byte[] png = Magick.open("rose:[4x4!]").imageToBlob("png").get(0);
        byte[] picture = Arrays.copyOfRange(png, 8, png.length);
        return joined(
                hex("8a4d4e470d0a1a0a"),
                chunk("MHDR", hex("00000006 00000006 00000064" + "00".repeat(15) + "03")),
                chunk("TERM", hex("03 00 00000000 00000004")),
                chunk("BACK", hex("ffff 0000 0000")),
                chunk("FRAM", hex("03 00 02 00 00 00 00000005")),
                chunk("DEFI", hex("0000 00 00 00000001 00000001")),
                picture,
                chunk("LOOP", hex("00 00000002")),
                picture,
                chunk("ENDL", hex("00")),
                chunk("MEND", hex("")));
    }

    private static byte[] jng() {
        return joined(
                hex("8b4a4e470d0a1a0a"),
                chunk("JHDR", hex("00000004 00000004 0e 08 08 00 08 08 00 00")),
                chunk("JDAT", Magick.open("rose:[4x4!]").imageToBlob("jpeg").get(0)),
                chunk(
                        "JDAA",
                        Magick.open("xc:gray[4x4!]")
                                .set("type", "Grayscale")
                                .imageToBlob("jpeg")
                                .get(0)),
                chunk("IEND", hex("")));
    }

    private static byte[] chunk(String type, byte[] body) {
        return ByteBuffer.allocate(body.length + 12)
                .putInt(body.length)
                .put(type.getBytes(StandardCharsets.US_ASCII))
                .put(body)
                .array();
    }

    private static byte[] joined(byte[]... parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        Stream.of(parts).forEach(all::writeBytes);
        return all.toByteArray();
    }

    private static byte[] hex(String digits) {
        return HexFormat.of().parseHex(digits.replace(" ", ""));
    }
}
