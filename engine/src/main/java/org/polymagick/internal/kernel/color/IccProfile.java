package org.polymagick.internal.kernel.color;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.polymagick.value.Colorspace;
import org.polymagick.value.RenderingIntent;

/** The header and the tag table of an ICC profile (ICC.1, section 7), read without the JDK's colour engine. */
final class IccProfile {
    /** The white of the connection space. */
    static final List<Double> D50 = List.of(0.9642, 1.0, 0.8249);

    private static final int VERSION = 8;
    private static final int CLASS = 12;
    private static final int SPACE = 16;
    private static final int MAGIC = 36;
    private static final int INTENT = 64;
    private static final int TAGS = 132;
    private static final int TAG_BYTES = 12;
    private static final double FIXED_ONE = 1 << 16;

    /** The X of sRGB's red, green and blue under D50, by which its many profiles are recognised. */
    private static final double[] SRGB_PRIMARIES = {0.4361, 0.3851, 0.1431};

    private final ByteBuffer data;

    /** Throws {@link IllegalArgumentException} unless the bytes start as a profile of a device or a space does. */
    IccProfile(byte[] bytes) {
        data = ByteBuffer.wrap(bytes);
        if (bytes.length < TAGS || !text(MAGIC).equals("acsp")) {
            throw new IllegalArgumentException("it has no ICC header");
        } else if (data.getInt(0) > bytes.length) {
            throw new IllegalArgumentException(
                    "it is cut off, at " + bytes.length + " of " + data.getInt(0) + " bytes");
        } else if (List.of("link", "abst", "nmcl").contains(text(CLASS))) {
            throw new IllegalArgumentException(
                    "it is a device link, an effect or a list of named colours, which describes no image");
        }
    }

    private String text(int at) {
        return new String(data.array(), at, 4, StandardCharsets.ISO_8859_1);
    }

    /** The samples that it describes. */
    Colorspace space() {
        return switch (text(SPACE)) {
            case "GRAY" -> Colorspace.GRAY;
            case "RGB " -> Colorspace.SRGB;
            case "CMYK" -> Colorspace.CMYK;
            default ->
                throw new IllegalArgumentException(
                        "it is for " + text(SPACE).strip() + " samples, not grey, RGB or CMYK");
        };
    }

    boolean isVersion4() {
        return data.get(VERSION) >= 4;
    }

    boolean has(String tag) {
        return entry(tag) >= 0;
    }

    boolean isSrgb() {
        for (int i = 0; i < 3; i++) {
            int at = tagData("rgb".charAt(i) + "XYZ", 12);
            if (at < 0 || Math.abs(data.getInt(at + 8) / FIXED_ONE - SRGB_PRIMARIES[i]) > 0.001) {
                return false;
            }
        }
        // Linear and plain-gamma profiles share the primaries; they state their curve in at most one number.
        int curve = tagData("rTRC", 12);
        return curve >= 0 && (data.get(curve) == 'p' ? data.getShort(curve + 8) >= 3 : data.getInt(curve + 8) > 2);
    }

    /** X, Y or Z of the medium's white. A viewer adapts fully to a display, so that one's is D50. */
    double white(int axis) {
        int at = text(CLASS).equals("mntr") ? -1 : tagData("wtpt", 20);
        double stated = at < 0 ? 0 : data.getInt(at + 8 + 4 * axis) / FIXED_ONE;
        return stated > 0 ? stated : D50.get(axis);
    }

    /**
     * A copy that gives the intent's tables whichever are asked for, and asks for a plain colorimetric conversion. The JDK
     * has no way to name an intent: it takes that one for an output profile, and by version a fixed or the header's.
     */
    byte[] fixedTo(RenderingIntent intent) {
        ByteBuffer copy = ByteBuffer.wrap(data.array().clone());
        copy.put(CLASS, "prtr".getBytes(StandardCharsets.US_ASCII)).putInt(INTENT, 1);
        int number =
                switch (intent) {
                    case PERCEPTUAL -> 0;
                    case RELATIVE, ABSOLUTE -> 1;
                    case SATURATION -> 2;
                };
        for (String table : List.of("A2B", "B2A", "D2B", "B2D")) {
            int wanted = has(table + number) ? entry(table + number) : entry(table + 0);
            for (int other = 0; other < 3 && wanted >= 0; other++) {
                if (has(table + other)) {
                    copy.putLong(entry(table + other) + 4, data.getLong(wanted + 4));
                }
            }
        }
        return copy.array();
    }

    /** Where a tag's signature, offset and size are, or -1. */
    private int entry(String tag) {
        int count = Math.min(data.getInt(TAGS - 4), (data.limit() - TAGS) / TAG_BYTES);
        for (int i = 0; i < count; i++) {
            if (text(TAGS + TAG_BYTES * i).equals(tag)) {
                return TAGS + TAG_BYTES * i;
            }
        }
        return -1;
    }

    /** Where a tag's data starts, or -1 unless that many bytes of it are there. */
    private int tagData(String tag, int bytes) {
        int at = has(tag) ? data.getInt(entry(tag) + 4) : -1;
        return at <= data.limit() - bytes ? Math.max(-1, at) : -1;
    }

    /** An abstract profile that takes each of X, Y and Z along a straight line. */
    static byte[] scaling(double[] slopes, double[] intercepts) {
        int steps = 4096;
        int tagBytes = 52 + 2 * 3 * (2 + 8 + steps);
        ByteBuffer icc = ByteBuffer.allocate(TAGS + TAG_BYTES + tagBytes);
        icc.putInt(icc.limit()).putInt(0).putInt(0x0210_0000).put(ascii("abstXYZ XYZ "));
        icc.put(MAGIC, ascii("acsp")).position(INTENT).putInt(1);
        D50.forEach(white -> icc.putInt((int) Math.round(white * FIXED_ONE)));
        icc.position(TAGS - 4)
                .putInt(1)
                .put(ascii("A2B0"))
                .putInt(TAGS + TAG_BYTES)
                .putInt(tagBytes);
        // A lut16 (section 10.10) whose matrix, input curves and grid of 2x2x2 change nothing.
        icc.put(ascii("mft2")).putInt(0).put(new byte[] {3, 3, 2, 0});
        IntStream.range(0, 9).forEach(i -> icc.putInt(i % 4 == 0 ? 1 << 16 : 0));
        icc.putChar((char) 2)
                .putChar((char) steps)
                .putInt(0xFFFF)
                .putInt(0xFFFF)
                .putInt(0xFFFF);
        IntStream.range(0, 8 * 3).forEach(i -> icc.putShort((short) -(((i / 3) >> (2 - i % 3)) & 1)));
        for (int axis = 0; axis < 3; axis++) {
            for (int i = 0; i < steps; i++) {
                // 1 is held as 0x8000.
                long value = Math.round(slopes[axis] * i * 0xFFFF / (steps - 1) + intercepts[axis] * 0x8000);
                icc.putChar((char) Math.max(0, Math.min(0xFFFF, value)));
            }
        }
        return icc.array();
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
