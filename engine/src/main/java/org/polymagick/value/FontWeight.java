package org.polymagick.value;

import java.util.Locale;

/** How heavy a font's letters are, from 1 to 1000: 400 is normal and 700 is bold. */
public record FontWeight(int value) {
    /** Checks the range. */
    public FontWeight {
        if (value < 1 || value > 1000) {
            throw new IllegalArgumentException("a weight is from 1 to 1000, not " + value);
        }
    }

    /** Reads a number, or a name from {@code Thin} to {@code Black}. */
    public static FontWeight parse(String text) {
        String word = text.strip().toLowerCase(Locale.ROOT).replaceAll("(?<=[a-z])[-_ ]", "");
        return new FontWeight(
                switch (word) {
                    case "thin" -> 100;
                    case "extralight", "ultralight" -> 200;
                    case "light", "lighter" -> 300;
                    case "normal", "regular", "book" -> 400;
                    case "medium" -> 500;
                    case "semibold", "demibold" -> 600;
                    case "bold", "bolder" -> 700;
                    case "extrabold", "ultrabold" -> 800;
                    case "black", "heavy" -> 900;
                    default -> number(word, text);
                });
    }

    private static int number(String word, String text) {
        if (!word.matches("\\d{1,4}")) {
            throw new IllegalArgumentException(
                    "'" + text + "' is not a weight; give 1 to 1000, or a name such as Light, Normal or Bold");
        }
        return Integer.parseInt(word);
    }

    @Override
    public String toString() {
        return Integer.toString(value);
    }
}
