package org.polymagick.internal.codec.png;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.DataFormatException;
import org.polymagick.internal.image.Exif;
import org.polymagick.internal.image.Profiles;

/**
 * The text in which ImageMagick, GIMP and ExifTool keep a block that PNG has no chunk for: its name, its length and its
 * bytes in hexadecimal, on separate lines.
 */
final class RawProfile {
    /** The keyword of such a text, up to the block's name. */
    static final String KEYWORD = "Raw profile type ";

    private static final int LINE_BYTES = 36;
    private static final Pattern HEAD = Pattern.compile("\\n?[^\\n]*+\\n *+\\d++\\s");

    private RawProfile() {}

    /** Adds the block to {@code profiles}, unless a chunk of its own has given it. */
    static void read(String keyword, byte[] text, Map<String, byte[]> profiles) throws DataFormatException {
        String lines = new String(text, StandardCharsets.ISO_8859_1);
        Matcher head = HEAD.matcher(lines);
        if (!head.lookingAt()) {
            throw new DataFormatException("its profile has no length");
        }
        byte[] block;
        try {
            block = HexFormat.of().parseHex(lines.substring(head.end()).replaceAll("\\s", ""));
        } catch (IllegalArgumentException e) {
            throw new DataFormatException("its profile is not hexadecimal");
        }
        String name = keyword.substring(KEYWORD.length()).toLowerCase(Locale.ROOT);
        if (name.equals(Profiles.EXIF) || (name.equals("app1") && Exif.hasPrefix(block))) {
            profiles.putIfAbsent(Profiles.EXIF, Exif.withoutPrefix(block));
        } else {
            profiles.putIfAbsent(name.equals("icm") ? Profiles.ICC : name, block);
        }
    }

    /** The text for a block. */
    static String text(String name, byte[] block) {
        StringBuilder text = new StringBuilder(String.format(Locale.ROOT, "\n%s\n%8d\n", name, block.length));
        for (int from = 0; from < block.length; from += LINE_BYTES) {
            text.append(HexFormat.of().formatHex(block, from, Math.min(block.length, from + LINE_BYTES)));
            text.append('\n');
        }
        return text.toString();
    }
}
