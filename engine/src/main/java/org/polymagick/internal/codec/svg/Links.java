package org.polymagick.internal.codec.svg;

import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.polymagick.internal.job.Fault;

/** Takes out what a drawing refers to outside itself. Its {@code data:} pictures are kept here, under short names. */
final class Links {
    private static final String DATA = "data:";
    private static final int LONGEST_SHOWN = 100;

    /** A CSS link that is neither to an element nor to inline data. A namespace's is only a name. */
    private static final Pattern CSS_LINK = Pattern.compile(
            "(?i)@namespace[^;]*+|(?:url\\(|@import\\s++(?!url))\\s*+[\"']?+\\s*+(?!#|data:)([^\"')\\s;]++)");

    private final List<String> embedded = new ArrayList<>();

    static void skipped(String target) {
        Fault.POLICY.warn("the SVG links to " + shortened(target) + ", which is not opened; embed it in the file");
    }

    /** As much of the file's own text as suits a message. */
    static String shortened(String text) {
        return text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text;
    }

    void cut(Element element) {
        String link = element.attribute("href");
        if (element.tag.equals("image") && link.regionMatches(true, 0, DATA, 0, DATA.length())) {
            element.attributes.put("href", DATA + "," + embedded.size());
            embedded.add(link);
        } else if (!link.startsWith("#")) {
            element.attributes.remove("href");
            // Where a click would lead is no part of the picture.
            if (!link.isEmpty() && !element.tag.equals("a")) {
                skipped("'" + link + "'");
            }
        }
        element.attributes.replaceAll((name, value) -> withoutLinks(value));
        if (element.tag.equals("style")) {
            String rules = withoutLinks(element.text());
            element.content.clear();
            element.content.add(rules);
        }
    }

    /** Each link becomes one to an element that is not there. */
    private static String withoutLinks(String css) {
        if (css.indexOf('(') < 0 && css.indexOf('@') < 0) {
            return css;
        }
        return CSS_LINK.matcher(css).replaceAll(link -> {
            if (link.group(1) == null) {
                return "$0";
            }
            skipped("'" + link.group(1) + "'");
            return Matcher.quoteReplacement(css.substring(link.start(), link.start(1)) + "#skipped-link");
        });
    }

    /** The bytes (RFC 2397) of the picture that was given this name. */
    byte[] data(URI name) {
        String uri = embedded.get(Integer.parseInt(name.getSchemeSpecificPart().substring(1)));
        int comma = uri.indexOf(',');
        byte[] body = unescaped(uri.substring(comma + 1).getBytes(StandardCharsets.UTF_8));
        boolean base64 = uri.substring(0, comma + 1).toLowerCase(Locale.ROOT).contains(";base64");
        return base64 ? Base64.getMimeDecoder().decode(body) : body;
    }

    private static byte[] unescaped(byte[] text) {
        int length = 0;
        int at = 0;
        while (at < text.length) {
            boolean escape = text[at] == '%'
                    && at + 2 < text.length
                    && HexFormat.isHexDigit(text[at + 1])
                    && HexFormat.isHexDigit(text[at + 2]);
            text[length++] = escape
                    ? (byte) (16 * HexFormat.fromHexDigit(text[at + 1]) + HexFormat.fromHexDigit(text[at + 2]))
                    : text[at];
            at += escape ? 3 : 1;
        }
        return Arrays.copyOf(text, length);
    }
}
