package org.polymagick.internal.operator.draw;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.polymagick.value.Drawing;
import org.polymagick.value.PaintMethod;

/** Draw's {@code primitive} and {@code points}, which with its method or its text make a command of MVG. */
record Primitive(String name, String points) {
    private static final List<String> REPAINTS = List.of("color", "alpha", "matte");

    /** Those that the 1999 guide draws as lines, since each has a filled kin or no inside. */
    private static final List<String> OUTLINES = List.of("line", "rectangle", "circle", "ellipse", "polygon");

    private static final Pattern ENDS_IN_A_WORD = Pattern.compile("[a-zA-Z]\\s*$");

    static Primitive of(@Nullable Drawing primitive, @Nullable List<String> points) {
        String name = primitive != null ? primitive.toString() : points != null ? "point" : "";
        return new Primitive(
                name, points == null ? "" : String.join(" ", points).strip());
    }

    boolean isOutline() {
        return is(OUTLINES);
    }

    private boolean is(List<String> names) {
        return names.contains(name.strip().toLowerCase(Locale.ROOT));
    }

    /** A primitive that takes one point may leave it to Draw's x and y. */
    String commands(@Nullable PaintMethod method, @Nullable String text) {
        if (method != null && !is(REPAINTS)) {
            throw new IllegalArgumentException("method is only for the primitives color, alpha and matte");
        } else if (text != null && !is(List.of("text"))) {
            throw new IllegalArgumentException("text is only for the primitive text");
        }
        String placed = name + " " + (points.isEmpty() ? "0,0" : points);
        if (text != null) {
            return placed + " " + Drawing.quote(text);
        } else if (is(REPAINTS)
                && (method != null || !ENDS_IN_A_WORD.matcher(points).find())) {
            return placed + " " + (method == null ? PaintMethod.POINT : method).keyword();
        } else if (is(List.of("point"))) {
            return placed;
        } else if (is(List.of("path")) && !points.startsWith("'") && !points.startsWith("\"")) {
            return name + " " + Drawing.quote(points);
        }
        return points.isEmpty() ? name : placed;
    }
}
