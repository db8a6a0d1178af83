package org.polymagick.internal.codec.svg;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The size that a drawing asks for, in CSS pixels. A side that it leaves open is NaN. */
record Viewport(double width, double height) {
    static final double FONT_SIZE = 16;

    private static final Pattern LENGTH = Pattern.compile("\\+?(\\d*\\.?\\d+(?:e[-+]?\\d+)?)\\.?\\s*([a-z]*)");

    /** A missing side, or a percentage of a window that is not there, follows from the view box. */
    static Viewport of(Element root) {
        double width = length(root.attribute("width"));
        double height = length(root.attribute("height"));
        String[] box = root.attribute("viewBox").split("[\\s,]+", -1);
        double across = box.length == 4 ? length(box[2]) : Double.NaN;
        double down = box.length == 4 ? length(box[3]) : Double.NaN;
        if (Double.isNaN(width)) {
            width = Double.isNaN(height) ? across : height * across / down;
        }
        return new Viewport(width, Double.isNaN(height) ? width * down / across : height);
    }

    boolean isKnown() {
        return !Double.isNaN(width) && !Double.isNaN(height);
    }

    /** This, with the open sides taken from another. */
    Viewport or(Viewport other) {
        return new Viewport(Double.isNaN(width) ? other.width : width, Double.isNaN(height) ? other.height : height);
    }

    private static double length(String text) {
        Matcher length = LENGTH.matcher(text.toLowerCase(Locale.ROOT));
        double pixels = length.matches() ? Double.parseDouble(length.group(1)) * unit(length.group(2)) : Double.NaN;
        return pixels > 0 ? pixels : Double.NaN;
    }

    private static double unit(String name) {
        double inch = SvgDecoder.NATURAL_DENSITY;
        return switch (name) {
            case "", "px" -> 1;
            case "in" -> inch;
            case "cm" -> inch / 2.54;
            case "mm" -> inch / 25.4;
            case "q" -> inch / 101.6;
            case "pt" -> inch / 72;
            case "pc" -> inch / 6;
            case "em", "rem" -> FONT_SIZE;
            case "ex" -> FONT_SIZE / 2;
            default -> Double.NaN;
        };
    }
}
