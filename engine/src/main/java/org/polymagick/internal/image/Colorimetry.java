package org.polymagick.internal.image;

import java.util.List;
import org.polymagick.internal.text.Decimals;

/** What a file says about how its samples should be displayed. These describe the samples and never change them. */
public final class Colorimetry {
    /** The exponent that light was encoded with. */
    @Attribute("gamma")
    public static final Key<Double> GAMMA =
            Key.<Double>fact(0.454545).only(gamma -> gamma > 0 && gamma < 1000, "above 0 and below 1000");

    /** The chromaticity of white, as x,y. */
    @Attribute("white-point")
    public static final Key<Chromaticity> WHITE_POINT = Key.fact(new Chromaticity(0.3127, 0.329));

    /** The chromaticity of red, as x,y. */
    @Attribute("red-primary")
    public static final Key<Chromaticity> RED_PRIMARY = Key.fact(new Chromaticity(0.64, 0.33));

    /** The chromaticity of green, as x,y. */
    @Attribute("green-primary")
    public static final Key<Chromaticity> GREEN_PRIMARY = Key.fact(new Chromaticity(0.3, 0.6));

    /** The chromaticity of blue, as x,y. */
    @Attribute("blue-primary")
    public static final Key<Chromaticity> BLUE_PRIMARY = Key.fact(new Chromaticity(0.15, 0.06));

    /** In the order of PNG's cHRM. */
    public static final List<Key<Chromaticity>> POINTS = List.of(WHITE_POINT, RED_PRIMARY, GREEN_PRIMARY, BLUE_PRIMARY);

    private Colorimetry() {}

    /** A point in CIE 1931 xy. */
    public record Chromaticity(double x, double y) {
        public static Chromaticity parse(String text) {
            String[] parts = text.split("[,x]", -1);
            if (parts.length != 2) {
                throw new IllegalArgumentException("'" + text + "' is not a chromaticity such as 0.64,0.33");
            }
            return new Chromaticity(Decimals.parse(parts[0]), Decimals.parse(parts[1]));
        }

        @Override
        public String toString() {
            return Decimals.brief(x) + "," + Decimals.brief(y);
        }
    }
}
