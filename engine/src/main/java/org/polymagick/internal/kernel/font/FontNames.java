package org.polymagick.internal.kernel.font;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.polymagick.value.FontStretch;
import org.polymagick.value.FontStyle;
import org.polymagick.value.FontWeight;

/** How the names of fonts and families are compared, and which families stand in for the standard ones. */
final class FontNames {
    /** The families that may stand in for the default one. */
    static final List<String> SANS =
            List.of("Liberation Sans", "Arimo", "Arial", "Helvetica", "Nimbus Sans", "DejaVu Sans", "Noto Sans");

    private static final List<String> SERIF = List.of(
            "Liberation Serif", "Tinos", "Times New Roman", "Times", "Nimbus Roman", "DejaVu Serif", "Noto Serif");
    private static final List<String> MONO = List.of(
            "Liberation Mono",
            "Cousine",
            "Courier New",
            "Courier",
            "Nimbus Mono PS",
            "DejaVu Sans Mono",
            "Noto Sans Mono");

    /** Many fonts put these words in the family's name, since old programs knew four members to a family. */
    private static final Pattern VARIANT_WORDS =
            Pattern.compile("(?:semi|demi|extra|ultra|thin|light|medium|bold|black|heavy|condensed|narrow|expanded)+$");

    /** PostScript's three families and CSS's generic ones, then the member, as in {@code Times-BoldItalic}. */
    private static final Pattern STANDARD = Pattern.compile(
            "(helvetica|sansserif|sans|times|serif|courier|monospace|mono|fixed)(?:roman)?(bold)?(italic|oblique)?");

    private FontNames() {}

    /** Case, spaces and punctuation do not matter. */
    static String key(String name) {
        StringBuilder key = new StringBuilder();
        name.toLowerCase(Locale.ROOT)
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .forEach(key::appendCodePoint);
        return key.toString();
    }

    /** The key of the whole family: that of "Roboto" for "Roboto Light". */
    static String wholeFamilyKey(String family) {
        return VARIANT_WORDS.matcher(key(family)).replaceFirst("");
    }

    /** A standard name's meaning: families in the order of preference, and the member. */
    record Standard(List<String> families, FontRequest member) {}

    static @Nullable Standard standard(String name) {
        Matcher parts = STANDARD.matcher(key(name));
        if (!parts.matches()) {
            return null;
        }
        return new Standard(
                switch (parts.group(1)) {
                    case "helvetica", "sansserif", "sans" -> SANS;
                    case "times", "serif" -> SERIF;
                    default -> MONO;
                },
                new FontRequest(
                        null,
                        null,
                        parts.group(3) == null ? FontStyle.NORMAL : FontStyle.ITALIC,
                        new FontWeight(parts.group(2) == null ? 400 : 700),
                        FontStretch.NORMAL));
    }
}
