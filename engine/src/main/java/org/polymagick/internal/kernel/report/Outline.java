package org.polymagick.internal.kernel.report;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.text.Decimals;
import org.polymagick.value.Keyword;

/** Lines of text, indented by two spaces for each level. */
final class Outline {
    private final StringBuilder text = new StringBuilder();
    private int depth;

    /** A heading, and below it whatever {@code body} adds. */
    void section(String heading, Runnable body) {
        line(heading + ":");
        depth++;
        body.run();
        depth--;
    }

    /** A name and its value, unless that is null. */
    void entry(String name, @Nullable Object value) {
        if (value != null) {
            line(name + ": " + textOf(value));
        }
    }

    private static String textOf(Object value) {
        if (value instanceof Double number) {
            return Decimals.brief(number);
        }
        return value instanceof Keyword word ? word.keyword() : value.toString();
    }

    void line(String line) {
        text.append("  ".repeat(depth)).append(printable(line)).append('\n');
    }

    /** A file's own text can neither start a line of a report nor steer a terminal: control characters are spelt out. */
    static String printable(String line) {
        StringBuilder shown = new StringBuilder();
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (Character.isISOControl(c)) {
                shown.append(c == '\n' ? "\\n" : "\\x" + HexFormat.of().toHexDigits((byte) c));
            } else {
                shown.append(c);
            }
        }
        return shown.toString();
    }

    static String joined(String separator, double... numbers) {
        return Arrays.stream(numbers).mapToObj(Decimals::brief).collect(Collectors.joining(separator));
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
