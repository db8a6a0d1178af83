package org.polymagick.internal.image;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.polymagick.internal.text.Decimals;

/** A count of bytes or pixels, which may have a prefix: {@code 64MB} is 64 million and {@code 1GiB} is 2^30. */
public record Quantity(long count) {
    private static final Pattern SYNTAX = Pattern.compile("(?i)([\\d.]+(?:e\\+?\\d+)?)\\s*(?:([KMGT])(i)?)?[BP]?");

    public static Quantity parse(String text) {
        Matcher parts = SYNTAX.matcher(text.strip());
        if (text.equalsIgnoreCase("unlimited")) {
            return new Quantity(Long.MAX_VALUE);
        } else if (!parts.matches()) {
            throw new IllegalArgumentException(
                    "'" + text + "' is not an amount such as 5000, 64MB, 1GiB, 20MP or unlimited");
        }
        int power =
                parts.group(2) == null ? 0 : 1 + "KMGT".indexOf(parts.group(2).toUpperCase(Locale.ROOT));
        return new Quantity(
                (long) (Decimals.parse(parts.group(1)) * Math.pow(parts.group(3) == null ? 1000 : 1024, power)));
    }

    @Override
    public String toString() {
        return Long.toString(count);
    }
}
