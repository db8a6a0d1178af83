package org.polymagick.value;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A choice of channels, such as {@code Red}, {@code RGB}, {@code Red,Alpha} or {@code All}. */
public final class Channels {
    private static final int BLACK_BIT = 8;
    private static final int ALPHA_BIT = 16;

    /** What an operator does when no channel is named: each says whether that includes alpha. */
    public static final Channels DEFAULT = new Channels(15, true);

    /** Every channel, alpha included. */
    public static final Channels ALL = new Channels(31, false);

    private final int bits;
    private final boolean isDefault;

    private Channels(int bits, boolean isDefault) {
        this.bits = bits;
        this.isDefault = isDefault;
    }

    /** Reads names or runs of initials, apart by commas, spaces or bars. */
    public static Channels parse(String text) {
        if (text.strip().equalsIgnoreCase("default")) {
            return DEFAULT;
        }
        int bits = 0;
        for (String word : text.strip().toLowerCase(Locale.ROOT).split("[,|\\s]+", -1)) {
            bits |= bitsOf(word, text);
        }
        return new Channels(bits, false);
    }

    private static int bitsOf(String word, String text) {
        return switch (word) {
            case "red", "cyan", "hue", "r", "c", "0" -> 1;
            case "green", "magenta", "saturation", "g", "m", "1" -> 2;
            case "blue", "yellow", "lightness", "luminance", "luminosity", "b", "y", "2" -> 4;
            case "gray", "grey" -> 7;
            case "black", "index", "k" -> BLACK_BIT;
            case "alpha", "opacity", "matte", "a", "o" -> ALPHA_BIT;
            case "all", "composite" -> ALL.bits;
            default -> {
                if (!word.matches("[rgbcmykao]{2,}")) {
                    throw new IllegalArgumentException(
                            "'" + text + "' names no channel: use Red, Green, Blue, Alpha, Cyan, "
                                    + "Magenta, Yellow, Black, Gray, All, Default, or initials such as RGB");
                }
                yield word.chars()
                        .map(initial -> bitsOf(Character.toString(initial), text))
                        .reduce(0, (a, b) -> a | b);
            }
        };
    }

    /** Whether no channel was named. */
    public boolean isDefault() {
        return isDefault;
    }

    /** Whether the colour channel at that index, 0 to 3, is chosen. */
    public boolean hasColor(int index) {
        return ((bits >> index) & 1) != 0;
    }

    /** Whether alpha was named. */
    public boolean hasAlpha() {
        return (bits & ALPHA_BIT) != 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Channels that && bits == that.bits && isDefault == that.isDefault;
    }

    @Override
    public int hashCode() {
        return bits;
    }

    @Override
    public String toString() {
        StringBuilder initials = new StringBuilder();
        for (int i = 0; i < 5; i++) {
            initials.append(((bits >> i) & 1) == 0 ? "" : "RGBKA".substring(i, i + 1));
        }
        return isDefault ? "Default" : initials.toString();
    }
}
