package org.polymagick.internal.syntax;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The two angles of a shear, in degrees.
 *
 * @param x how far the sides lean to the right
 * @param y how far the rows slope down
 */
public record Slant(double x, double y) {
    private static final String ANGLE = "([-+]?(?:\\d+\\.?\\d*|\\.\\d+))";
    private static final Pattern SYNTAX = Pattern.compile(ANGLE + "?\\s*(?:([xX×,])\\s*" + ANGLE + "?)?");

    /** Reads {@code 20x-10}. A single angle is for both, as in {@code 20}, or for one, as in {@code 20x} and {@code x20}. */
    public static Slant parse(String text) {
        Matcher parts = SYNTAX.matcher(text.strip());
        if (!parts.matches() || (parts.group(1) == null && parts.group(3) == null)) {
            throw new IllegalArgumentException("'" + text + "' is not a pair of angles such as 20x0 or -10x5");
        }
        double x = parts.group(1) == null ? 0 : Double.parseDouble(parts.group(1));
        double y = parts.group(3) == null ? 0 : Double.parseDouble(parts.group(3));
        return new Slant(x, parts.group(2) == null ? x : y);
    }

    @Override
    public String toString() {
        return x + "x" + y;
    }
}
