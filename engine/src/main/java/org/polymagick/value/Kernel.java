package org.polymagick.value;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A small grid of weights with an origin, for convolution and morphology. A cell that is not part of it holds NaN. */
public final class Kernel {
    private static final Pattern HEADER =
            Pattern.compile("(\\d{1,5})(?:[xX](\\d{1,5}))?(?:\\+(\\d{1,5})\\+(\\d{1,5}))?");
    private static final Pattern WORD = Pattern.compile("[^,\\s]+");

    private final int width;
    private final int height;
    private final int originX;
    private final int originY;
    private final double[] values;

    private Kernel(int width, int height, int originX, int originY, double[] values) {
        if (width < 1 || height < 1 || values.length != (long) width * height) {
            throw new IllegalArgumentException(
                    "a kernel of " + width + "x" + height + " cannot have " + values.length + " values");
        }
        if (originX < 0 || originX >= width || originY < 0 || originY >= height) {
            throw new IllegalArgumentException(
                    "the origin +" + originX + "+" + originY + " lies outside a kernel of " + width + "x" + height);
        }
        if (Arrays.stream(values).allMatch(Double::isNaN)
                || Arrays.stream(values).anyMatch(Double::isInfinite)) {
            throw new IllegalArgumentException("a kernel needs at least one number, and none may be infinite");
        }
        this.width = width;
        this.height = height;
        this.originX = originX;
        this.originY = originY;
        this.values = values.clone();
    }

    /** A kernel from its values, row after row. The origin is the middle cell, or the one above and left of the middle. */
    public static Kernel of(int width, int height, double... values) {
        return new Kernel(width, height, (width - 1) / 2, (height - 1) / 2, values);
    }

    /** A square kernel from its values, row after row. */
    public static Kernel square(double... values) {
        int side = (int) Math.round(Math.sqrt(values.length));
        if (side == 0 || side * side != values.length) {
            throw new IllegalArgumentException(values.length
                    + " values make no square kernel: give 9, 25 or the like, or a size as in '3x1: 1,2,1'");
        }
        return of(side, side, values);
    }

    /**
     * Reads a square list of values, or a size, an optional origin and the values, as in {@code 3x2+1+0: 1,-,2 0,1,0}. A
     * cell that is {@code -} or {@code nan} is left out.
     */
    public static Kernel parse(String text) {
        int colon = text.indexOf(':');
        if (colon < 0) {
            return square(values(text, 0));
        }
        String size = text.substring(0, colon).strip();
        Matcher header = HEADER.matcher(size);
        if (!header.matches()) {
            throw new IllegalArgumentException("'" + size + "' is not the size of a kernel, such as 3x3 or 5x1+0+0");
        }
        int width = Integer.parseInt(header.group(1));
        int height = header.group(2) == null ? width : Integer.parseInt(header.group(2));
        double[] values = values(text, colon + 1);
        return header.group(3) == null
                ? of(width, height, values)
                : new Kernel(
                        width, height, Integer.parseInt(header.group(3)), Integer.parseInt(header.group(4)), values);
    }

    private static double[] values(String text, int from) {
        return WORD.matcher(text)
                .region(from, text.length())
                .results()
                .mapToDouble(word -> value(word.group(), word.start()))
                .toArray();
    }

    private static double value(String word, int at) {
        if (word.equals("-") || word.equalsIgnoreCase("nan")) {
            return Double.NaN;
        }
        try {
            return new BigDecimal(word).doubleValue();
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(
                    "'" + word + "' at position " + (at + 1) + " of the kernel is neither a number nor '-'", e);
        }
    }

    /** The number of columns. */
    public int width() {
        return width;
    }

    /** The number of rows. */
    public int height() {
        return height;
    }

    /** The column of the cell that lies on the pixel. */
    public int originX() {
        return originX;
    }

    /** The row of the cell that lies on the pixel. */
    public int originY() {
        return originY;
    }

    /** The value of a cell, or NaN if it is left out. */
    public double at(int x, int y) {
        return values[y * width + x];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Kernel && toString().equals(other.toString());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    /** The text that {@link #parse} reads back. */
    @Override
    public String toString() {
        return Arrays.stream(values)
                .mapToObj(value -> Double.isNaN(value) ? "-" : Double.toString(value))
                .collect(Collectors.joining(",", width + "x" + height + "+" + originX + "+" + originY + ": ", ""));
    }
}
