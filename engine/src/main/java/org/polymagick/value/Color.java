package org.polymagick.value;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A colour in sRGB or CMYK, with alpha. Every component runs from 0 to 1, and alpha 0 is transparent. */
public final class Color {
    /** Opaque black. */
    public static final Color BLACK = rgb(0, 0, 0);

    /** Opaque white. */
    public static final Color WHITE = rgb(1, 1, 1);

    /** Transparent black, which scripts call {@code none}. */
    public static final Color NONE = BLACK.withAlpha(0);

    /** Red, green and blue, or cyan, magenta, yellow and black. */
    private final double[] components;

    private final double alpha;

    private Color(double[] components, double alpha) {
        this.components = components;
        this.alpha = unit(alpha);
    }

    /** An opaque sRGB colour. */
    public static Color rgb(double red, double green, double blue) {
        return new Color(new double[] {unit(red), unit(green), unit(blue)}, 1);
    }

    /** An opaque colour made of inks. */
    public static Color cmyk(double cyan, double magenta, double yellow, double black) {
        return new Color(new double[] {unit(cyan), unit(magenta), unit(yellow), unit(black)}, 1);
    }

    /**
     * Reads a name of SVG or X11, {@code #rgb} to {@code #rrrrggggbbbbaaaa}, or one of {@code rgb()}, {@code hsl()},
     * {@code hsb()}, {@code hwb()}, {@code gray()} and {@code cmyk()}, each with an optional alpha.
     */
    public static Color parse(String text) {
        return ColorSyntax.parse(text);
    }

    /** Every name that {@link #parse} reads, in lower case and in order. */
    public static List<String> names() {
        return ColorNames.all();
    }

    /** Components are held to 16 bits, as pixels are, so a colour equals the pixel that was painted with it. A tie, such as 50%,
     * goes down, and so gives PerlMagick's 127 in 8 bits. */
    private static double unit(double value) {
        return -Math.round(1e-6 - Math.max(0, Math.min(1, value)) * 65535) / 65535.0;
    }

    /** The same colour with another alpha. */
    public Color withAlpha(double newAlpha) {
        return new Color(components, newAlpha);
    }

    /** The red component in sRGB. */
    public double red() {
        return light(0);
    }

    /** The green component in sRGB. */
    public double green() {
        return light(1);
    }

    /** The blue component in sRGB. */
    public double blue() {
        return light(2);
    }

    private double light(int index) {
        return isCmyk() ? (1 - components[index]) * (1 - components[3]) : components[index];
    }

    /** The opacity: 0 is transparent. */
    public double alpha() {
        return alpha;
    }

    /** Cyan, magenta, yellow and black: as given, or else with as much black as possible. */
    public double[] inks() {
        if (isCmyk()) {
            return components.clone();
        }
        double white = Math.max(red(), Math.max(green(), blue()));
        return white == 0
                ? new double[] {0, 0, 0, 1}
                : new double[] {1 - red() / white, 1 - green() / white, 1 - blue() / white, 1 - white};
    }

    /** Whether it was given as inks. */
    public boolean isCmyk() {
        return components.length == 4;
    }

    /** Whether red, green and blue are equal. */
    public boolean isGray() {
        return red() == green() && green() == blue();
    }

    /** Whether alpha is 1. */
    public boolean isOpaque() {
        return alpha == 1;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Color that && alpha == that.alpha && Arrays.equals(components, that.components);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(components) + Double.hashCode(alpha);
    }

    /** Its name if it has one, else a form that {@link #parse} reads back. */
    @Override
    public String toString() {
        return ColorSyntax.print(this);
    }
}
