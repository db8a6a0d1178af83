package org.polymagick.web.internal.exchange;

import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.polymagick.internal.text.UrlEscapes;

/** A header of a reply. Its value cannot end the line, whatever it was made from. */
public record Header(String name, String value) {
    static final String TYPE = "Content-Type";

    /** RFC 9110, section 5.6.2. */
    static final String TOKEN = "[!#$%&'*+.^`|~\\w-]+";

    private static final Pattern NAME = Pattern.compile(TOKEN);

    public Header {
        requireToken(name, "a header");
        value = escaped(value.strip(), c -> c >= ' ' && c <= '~');
    }

    static String requireToken(String name, String kind) {
        if (!NAME.matcher(name).matches()) {
            throw new IllegalArgumentException("'" + name + "' cannot be the name of " + kind);
        }
        return name;
    }

    /** The text with percent escapes for all but letters, digits and {@code -._}. */
    static String word(String text) {
        return escaped(text, c -> c <= 'z' && (Character.isLetterOrDigit(c) || "-._".indexOf(c) >= 0));
    }

    private static String escaped(String text, IntPredicate stays) {
        StringBuilder safe = new StringBuilder();
        text.codePoints().forEach(c -> safe.append(stays.test(c) ? Character.toString(c) : UrlEscapes.of(c)));
        return safe.toString();
    }

    boolean is(String other) {
        return name.equalsIgnoreCase(other);
    }
}
