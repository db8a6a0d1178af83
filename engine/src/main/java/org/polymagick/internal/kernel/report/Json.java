package org.polymagick.internal.kernel.report;

import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.text.Decimals;
import org.polymagick.value.Keyword;

/** A JSON object that keeps its members in order. Values are objects, lists, numbers, booleans, keywords and texts. */
final class Json {
    private final Map<String, Object> members = new LinkedHashMap<>();

    /** Adds a member, unless the value is null. */
    Json with(String name, @Nullable Object value) {
        if (value != null) {
            members.put(name, value);
        }
        return this;
    }

    /** The text of a value, with a line for each member and element. */
    static String text(Object value) {
        return text(value, "\n");
    }

    private static String text(Object value, String margin) {
        String inner = margin + "  ";
        if (value instanceof Json object) {
            return object.members.entrySet().stream()
                    .map(member -> inner + quoted(member.getKey()) + ": " + text(member.getValue(), inner))
                    .collect(Collectors.joining(",", "{", margin + "}"));
        } else if (value instanceof List<?> list) {
            return list.stream()
                    .map(element -> inner + text(element, inner))
                    .collect(Collectors.joining(",", "[", margin + "]"));
        } else if (value instanceof Double number) {
            return Double.isFinite(number) ? Decimals.brief(number) : "null";
        } else if (value instanceof Number || value instanceof Boolean) {
            return value.toString();
        }
        return quoted(value instanceof Keyword word ? word.keyword() : value.toString());
    }

    private static String quoted(String text) {
        StringBuilder out = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\\') {
                out.append('\\').append(c);
            } else if (Character.isISOControl(c)) {
                out.append(c == '\n' ? "\\n" : "\\u" + HexFormat.of().toHexDigits(c));
            } else {
                out.append(c);
            }
        }
        return out.append('"').toString();
    }
}
