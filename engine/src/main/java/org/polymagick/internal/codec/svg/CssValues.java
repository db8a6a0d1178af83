package org.polymagick.internal.codec.svg;

import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.polymagick.internal.codec.document.Sheet;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.value.Color;

/** Spells out the values that JSVG does not know: variables, HSL colours and the {@code font} shorthand. */
final class CssValues {
    /** Variables that use each other can double a value's length with each line. */
    private static final int MOST_GROWTH = 1 << 12;

    private static final Pattern VARIABLE =
            Pattern.compile("var\\(\\s*+(--[\\w-]++)\\s*+(?:,((?:[^()]|\\([^()]*+\\))*+))?\\)");
    private static final String NUMBER = "(-?\\d*\\.?\\d+)";
    private static final Pattern HSL = Pattern.compile("(?i)hsla?\\(\\s*+" + NUMBER + "(?:deg)?[\\s,]++" + NUMBER
            + "%?[\\s,]++" + NUMBER + "%?(?:[\\s,/]++" + NUMBER + "(%?))?\\s*+\\)");
    private static final Pattern FONT = Pattern.compile(
            "(?s)((?:[a-z-]++\\s++|\\d00\\s++){0,4}?)([\\d.]++[a-z%]++|[x-]*+(?:small|medium|large))\\s*+(?:/\\s*+\\S++)?(.+)");

    private CssValues() {}

    static String plain(String value, Map<String, String> variables) {
        return value.indexOf('(') < 0
                ? value
                : HSL.matcher(substituted(value, variables)).replaceAll(CssValues::rgb);
    }

    static String substituted(String value, Map<String, String> variables) {
        int[] growth = {0};
        return VARIABLE.matcher(value).replaceAll(use -> {
            String text = variables.getOrDefault(
                    use.group(1).toLowerCase(Locale.ROOT), Objects.requireNonNullElse(use.group(2), ""));
            growth[0] += text.length();
            if (growth[0] > MOST_GROWTH) {
                throw Fault.LIMIT.error("the SVG file has CSS variables that expand too far");
            }
            return Matcher.quoteReplacement(text.strip());
        });
    }

    private static String rgb(MatchResult hsl) {
        double hue = (Double.parseDouble(hsl.group(1)) % 360 + 360) % 360;
        Color color = Color.parse("hsl(" + Sheet.number(hue) + "," + hsl.group(2) + "%," + hsl.group(3) + "%)");
        double alpha = hsl.group(4) == null
                ? 1
                : Double.parseDouble(hsl.group(4)) / (hsl.group(5).isEmpty() ? 1 : 100);
        return DoubleStream.of(color.red(), color.green(), color.blue(), alpha)
                .mapToObj(sample -> HexFormat.of().toHexDigits((byte) Samples.toByte(Samples.clamp((float) sample))))
                .collect(Collectors.joining("", "#", ""));
    }

    /** The properties that the shorthand stands for; none if it names a system font. */
    static Map<String, String> font(String shorthand) {
        Matcher parts = FONT.matcher(shorthand);
        if (!parts.matches()) {
            return Map.of();
        }
        List<String> words = List.of(parts.group(1).split("\\s+", -1));
        return Map.of(
                "font-style", among(words, "italic|oblique"),
                "font-weight", among(words, "bold|bolder|lighter|\\d00"),
                "font-size", parts.group(2),
                "font-family", parts.group(3).strip());
    }

    private static String among(List<String> words, String choices) {
        return words.stream().filter(word -> word.matches(choices)).findFirst().orElse("normal");
    }
}
