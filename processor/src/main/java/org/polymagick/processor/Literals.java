package org.polymagick.processor;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Values as Java source. */
final class Literals {
    private Literals() {}

    static String of(String text) {
        StringBuilder source = new StringBuilder("\"");
        text.chars().forEach(c -> {
            if (c == '"' || c == '\\') {
                source.append('\\').append((char) c);
            } else if (c < ' ') {
                source.append(String.format(Locale.ROOT, "\\%03o", c));
            } else {
                source.append(c > '~' ? String.format(Locale.ROOT, "\\u%04x", c) : Character.toString(c));
            }
        });
        return source.append('"').toString();
    }

    static String of(List<String> texts) {
        return texts.stream().map(Literals::of).collect(Collectors.joining(", ", "List.of(", ")"));
    }

    /** The form in which the engine looks a name up. */
    static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
    }

    /** Plain text made safe for a Javadoc comment. */
    static String javadoc(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("@", "&#64;")
                .replace("*/", "*&#47;")
                .replace("\\", "&#92;");
    }

    static String fill(String template, @Nullable Object... values) {
        return String.format(Locale.ROOT, template, values);
    }
}
