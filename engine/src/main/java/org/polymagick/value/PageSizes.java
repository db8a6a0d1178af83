package org.polymagick.value;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The named paper sizes, in points. */
final class PageSizes {
    private static final Pattern ISO = Pattern.compile("(a|b|c|isob)(10|\\d)");
    private static final double POINTS_PER_MM = 72 / 25.4;

    private PageSizes() {}

    static @Nullable Size named(String name) {
        String key = name.toLowerCase(Locale.ROOT);
        return switch (key) {
            case "letter", "lettersmall" -> new Size(612, 792);
            case "legal" -> new Size(612, 1008);
            case "tabloid" -> new Size(792, 1224);
            case "ledger" -> new Size(1224, 792);
            case "statement", "halfletter" -> new Size(396, 612);
            case "executive" -> new Size(540, 720);
            case "folio", "flsa", "flse" -> new Size(612, 936);
            case "quarto" -> new Size(610, 780);
            case "archa" -> new Size(648, 864);
            case "archb" -> new Size(864, 1296);
            case "archc" -> new Size(1296, 1728);
            case "archd" -> new Size(1728, 2592);
            case "arche" -> new Size(2592, 3456);
            case "a4small" -> named("a4");
            default -> series(key);
        };
    }

    /** ISO 216, ISO 269 and, for a plain B, JIS P 0138: each size is the one before it folded in half. */
    private static @Nullable Size series(String key) {
        Matcher match = ISO.matcher(key);
        if (!match.matches()) {
            return null;
        }
        Size millimetres =
                switch (match.group(1)) {
                    case "a" -> new Size(841, 1189);
                    case "b" -> new Size(1030, 1456);
                    case "c" -> new Size(917, 1297);
                    default -> new Size(1000, 1414);
                };
        for (int folds = Integer.parseInt(match.group(2)); folds > 0; folds--) {
            millimetres = new Size(millimetres.height() / 2, millimetres.width());
        }
        return new Size((int) Math.round(millimetres.width() * POINTS_PER_MM), (int)
                Math.round(millimetres.height() * POINTS_PER_MM));
    }
}
