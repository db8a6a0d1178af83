package org.polymagick.internal.kernel.metadata;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Profiles;

/** The texts of an ICC profile, in the first language that it has them in. */
public final class IccFields {
    private static final Map<String, String> NAMES =
            Map.of("desc", "description", "cprt", "copyright", "dmnd", "manufacturer", "dmdd", "model");

    private static final int TAG_COUNT = 128;
    private static final int TAG_BYTES = 12;

    private IccFields() {}

    /** Those of {@code copyright}, {@code description}, {@code manufacturer} and {@code model} that can be read. */
    public static SortedMap<String, String> of(Image image) {
        SortedMap<String, String> fields = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        ByteBuffer profile = ByteBuffer.wrap(Objects.requireNonNullElse(image.profile(Profiles.ICC), new byte[0]));
        long end = TAG_COUNT + Integer.BYTES + (long) TAG_BYTES * number(profile, TAG_COUNT);
        for (int at = TAG_COUNT + Integer.BYTES; at < Math.min(end, profile.limit()); at += TAG_BYTES) {
            String name = NAMES.get(text(profile, at, 4, StandardCharsets.ISO_8859_1));
            if (name != null && !fields.containsKey(name)) {
                fields.put(name, textAt(profile, number(profile, at + 4), number(profile, at + 8)));
            }
        }
        fields.values().removeIf(String::isEmpty);
        return fields;
    }

    /** The three types of text: ICC.1:2001, sections 6.5.17 and 6.5.18, and ICC.1:2010, section 10.13. */
    private static String textAt(ByteBuffer profile, long at, long size) {
        return switch (text(profile, at, 4, StandardCharsets.ISO_8859_1)) {
            case "text" -> text(profile, at + 8, size - 8, StandardCharsets.ISO_8859_1);
            case "desc" -> text(profile, at + 12, number(profile, at + 8), StandardCharsets.ISO_8859_1);
            case "mluc" ->
                text(profile, at + number(profile, at + 24), number(profile, at + 20), StandardCharsets.UTF_16BE);
            default -> "";
        };
    }

    private static long number(ByteBuffer profile, long at) {
        return at + Integer.BYTES > profile.limit() ? 0 : Integer.toUnsignedLong(profile.getInt((int) at));
    }

    private static String text(ByteBuffer profile, long at, long size, Charset charset) {
        return size < 0 || at + size > profile.limit()
                ? ""
                : new String(profile.array(), (int) at, (int) size, charset).split("\0", 2)[0];
    }
}
