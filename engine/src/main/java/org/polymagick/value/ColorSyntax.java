package org.polymagick.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads and prints colours. */
final class ColorSyntax {
    private static final Pattern FUNCTION =
            Pattern.compile("(s?rgb|hsl|hsb|hsv|hwb|gr[ae]y|cmyk|cmy)a?\\s*\\(([^()]*)\\)");
    private static final Pattern NUMBER = Pattern.compile("([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d+)?)(%|deg)?");

    private ColorSyntax() {}

    static Color parse(String text) {
        String lower = text.strip().toLowerCase(Locale.ROOT);
        Color color =
                lower.startsWith("#") ? hex(lower.substring(1)) : lower.endsWith(")") ? function(lower) : named(lower);
        if (color == null) {
            throw new IllegalArgumentException(
                    "'" + text + "' is not a colour such as tomato, #ff6347, rgb(255,99,71), hsl(9,100%,64%) or none");
        }
        return color;
    }

    private static @Nullable Color named(String name) {
        if (name.equals("none") || name.equals("transparent")) {
            return Color.NONE;
        }
        if (name.matches("\\d{1,5}(,\\d{1,5}){2,3}")) {
            // The form in which Get gives a colour.
            double[] v = Arrays.stream(name.split(",", -1))
                    .mapToDouble(each -> Level.parse(each).unit())
                    .toArray();
            return Color.rgb(v[0], v[1], v[2]).withAlpha(v.length > 3 ? v[3] : 1);
        }
        Integer rgb = ColorNames.valueOf(name);
        return rgb == null ? null : Color.rgb((rgb >> 16) / 255.0, ((rgb >> 8) & 255) / 255.0, (rgb & 255) / 255.0);
    }

    private static @Nullable Color hex(String digits) {
        // Twelve digits could be either; ImageMagick takes them as three components of 16 bits.
        int count = digits.length() % 3 == 0 ? 3 : 4;
        int each = digits.length() / count;
        if (each < 1
                || each > 8
                || each * count != digits.length()
                || !digits.chars().allMatch(HexFormat::isHexDigit)) {
            return null;
        }
        double[] values = {0, 0, 0, 1};
        for (int i = 0; i < count; i++) {
            values[i] = Long.parseLong(digits, i * each, (i + 1) * each, 16) / (double) ((1L << (4 * each)) - 1);
        }
        return Color.rgb(values[0], values[1], values[2]).withAlpha(values[3]);
    }

    private static @Nullable Color function(String text) {
        Matcher call = FUNCTION.matcher(text);
        if (!call.matches()) {
            return null;
        }
        String model = call.group(1);
        int count = model.startsWith("g") ? 1 : model.equals("cmyk") ? 4 : 3;
        String[] words = call.group(2).strip().split("\\s*[,/]\\s*|\\s+", -1);
        if (words.length != count && words.length != count + 1) {
            return null;
        }
        double[] values = new double[count + 1];
        values[count] = 1;
        for (int i = 0; i < words.length; i++) {
            Matcher number = NUMBER.matcher(words[i]);
            if (!number.matches()) {
                return null;
            }
            double range =
                    "%".equals(number.group(2)) ? 100 : i == count ? 1 : i == 0 && model.startsWith("h") ? 360 : 255;
            values[i] = Double.parseDouble(number.group(1)) / range;
        }
        return inModel(model, values).withAlpha(values[count]);
    }

    private static Color inModel(String model, double[] v) {
        return switch (model) {
            case "gray", "grey" -> Color.rgb(v[0], v[0], v[0]);
            case "cmyk" -> Color.cmyk(v[0], v[1], v[2], v[3]);
            case "cmy" -> Color.rgb(1 - v[0], 1 - v[1], 1 - v[2]);
            case "hsl" -> {
                double chroma = (1 - Math.abs(2 * v[2] - 1)) * v[1];
                yield fromHue(v[0], chroma, v[2] - chroma / 2);
            }
            case "hsb", "hsv" -> fromHue(v[0], v[2] * v[1], v[2] * (1 - v[1]));
            case "hwb" -> fromHue(v[0], Math.max(0, 1 - v[1] - v[2]), v[1] / Math.max(1, v[1] + v[2]));
            default -> Color.rgb(v[0], v[1], v[2]);
        };
    }

    /** The colour of that hue, in turns, whose components run from {@code least} to {@code least + chroma}. */
    private static Color fromHue(double hue, double chroma, double least) {
        double[] rgb = new double[3];
        for (int i = 0; i < 3; i++) {
            double turns = hue - i / 3.0;
            double sixthsAway = 6 * Math.abs(turns - Math.rint(turns));
            rgb[i] = least + chroma * Math.max(0, Math.min(1, 2 - sixthsAway));
        }
        return Color.rgb(rgb[0], rgb[1], rgb[2]);
    }

    static String print(Color color) {
        if (color.equals(Color.NONE)) {
            return "none";
        }
        if (color.isCmyk()) {
            StringJoiner text = new StringJoiner(",", color.isOpaque() ? "cmyk(" : "cmyka(", ")");
            for (double ink : color.inks()) {
                text.add(decimal(ink * 255));
            }
            return (color.isOpaque() ? text : text.add(decimal(color.alpha()))).toString();
        }
        double[] values = {color.red(), color.green(), color.blue(), color.alpha()};
        boolean bytes = Arrays.stream(values).allMatch(value -> Math.round(value * 65535) % 257 == 0);
        StringBuilder digits = new StringBuilder();
        for (int i = 0; i < (color.isOpaque() ? 3 : 4); i++) {
            digits.append(HexFormat.of().withUpperCase().toHexDigits(Math.round(values[i] * 65535), bytes ? 2 : 4));
        }
        String name = digits.length() == 6 ? ColorNames.nameOf(Integer.parseInt(digits, 0, 6, 16)) : null;
        return name != null ? name : "#" + digits;
    }

    private static String decimal(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(6))
                .stripTrailingZeros()
                .toPlainString();
    }
}
