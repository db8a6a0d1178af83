package org.polymagick.internal.catalog;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.attribute.Preferences;
import org.polymagick.internal.image.ListedImage;
import org.polymagick.internal.image.Template;
import org.polymagick.internal.text.Decimals;
import org.polymagick.internal.text.Literal;
import org.polymagick.value.Keyword;

/** The {@code %} escapes of format strings. Each stands for attributes, so a new attribute is a new escape. */
public final class Escapes {
    private Escapes() {}

    public static Template template(String text) {
        return frame -> Literal.restore(expand(text, frame));
    }

    /** What a one-letter escape is short for, or null. */
    public static @Nullable String meaning(char letter) {
        return switch (letter) {
            case '@' -> "%[bounding-box]";
            case 'A' -> "%[matte]";
            case 'G' -> "%[base-columns]x%[base-rows]";
            case 'o', 'u', 'Z' -> "%[filename]";
            case 'r' -> "%[class] %[colorspace]";
            case 'b' -> "%[filesize]B";
            case 'B' -> "%[filesize]";
            case 'c' -> "%[comment]";
            case 'C' -> "%[compression]";
            case 'd' -> "%[folder]";
            case 'D' -> "%[dispose]";
            case 'e' -> "%[extension]";
            case 'f' -> "%[name]";
            case 'g' -> "%[page]";
            case 'h' -> "%[rows]";
            case 'H' -> "%[page.height]";
            case 'i', 'M' -> "%[filename]";
            case 'k' -> "%[colors]";
            case 'l' -> "%[label]";
            case 'm' -> "%[magick]";
            case 'n', 'N' -> "%[scenes]";
            case 'O' -> "%X%Y";
            case 'p' -> "%[position]";
            case 'P' -> "%Wx%H";
            case 'q' -> "16";
            case 'Q' -> "%[quality]";
            case 's', 'S' -> "%[scene]";
            case 't' -> "%[basename]";
            case 'T' -> "%[delay]";
            case 'U' -> "%[units]";
            case 'w' -> "%[columns]";
            case 'W' -> "%[page.width]";
            case 'x' -> "%[x-resolution]";
            case 'X' -> "%[+page.x]";
            case 'y' -> "%[y-resolution]";
            case 'Y' -> "%[+page.y]";
            case 'z' -> "%[depth]";
            case '#' -> "%[signature]";
            default -> null;
        };
    }

    private static String expand(String text, ListedImage frame) {
        StringBuilder out = new StringBuilder();
        int at = 0;
        while (at < text.length()) {
            char c = text.charAt(at);
            char next = at + 1 < text.length() ? text.charAt(at + 1) : '\0';
            String replacement = c == '%' ? percent(next, frame) : c == '\\' ? backslash(next) : null;
            if (c == '%' && next == '[') {
                int end = closingBracket(text, at + 1);
                out.append(attribute(text.substring(at + 2, end), frame));
                at = end + 1;
            } else if (replacement != null) {
                out.append(replacement);
                at += 2;
            } else {
                out.append(c);
                at++;
            }
        }
        return out.toString();
    }

    private static @Nullable String percent(char letter, ListedImage frame) {
        String meaning = meaning(letter);
        return letter == '%' ? "%" : meaning == null ? null : expand(meaning, frame);
    }

    private static @Nullable String backslash(char letter) {
        return switch (letter) {
            case 'n' -> "\n";
            case 'r' -> "\r";
            case 't' -> "\t";
            case '\\', '%', '@' -> String.valueOf(letter);
            default -> null;
        };
    }

    private static int closingBracket(String text, int open) {
        int depth = 0;
        for (int i = open; i < text.length(); i++) {
            depth += text.charAt(i) == '[' ? 1 : text.charAt(i) == ']' ? -1 : 0;
            if (depth == 0) {
                return i;
            }
        }
        throw new IllegalArgumentException("the '%[' at position " + open + " of '" + text + "' is never closed");
    }

    /** A name that starts with {@code +} is printed with its sign. */
    private static String attribute(String name, ListedImage frame) {
        boolean signed = name.startsWith("+");
        Object value = AttributeName.of(signed ? name.substring(1) : name).valueIn(frame);
        String text = value == null
                ? ""
                : value instanceof Double number
                        ? Decimals.brief(number, frame.image().get(Preferences.PRECISION))
                        : value instanceof Boolean truth
                                ? (truth ? "True" : "False")
                                : value instanceof Keyword word ? word.keyword() : value.toString();
        return signed && !text.startsWith("-") ? "+" + text : text;
    }
}
