package org.polymagick.internal.text;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The {@code %20} escapes of RFC 3986, for UTF-8. A percent sign that starts none stands for itself. */
public final class UrlEscapes {
    private static final Pattern ESCAPES = Pattern.compile("(?:%\\p{XDigit}{2})++");
    private static final Pattern FORBIDDEN = Pattern.compile("%(?!\\p{XDigit}{2})|[^\\w%.~!$&'()*+,;=:@/?-]");

    private UrlEscapes() {}

    /** The escapes for one character. */
    public static String of(int codePoint) {
        byte[] bytes = Character.toString(codePoint).getBytes(StandardCharsets.UTF_8);
        return HexFormat.of().withPrefix("%").withUpperCase().formatHex(bytes);
    }

    /** A path and query with escapes for the characters that they may not hold. Those that it has stay. */
    public static String encode(String text) {
        return FORBIDDEN.matcher(text).replaceAll(found -> of(found.group().codePointAt(0)));
    }

    public static String decode(String text) {
        return ESCAPES.matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(
                        new String(HexFormat.of().withPrefix("%").parseHex(found.group()), StandardCharsets.UTF_8)));
    }
}
