package org.polymagick.internal.kernel.space;

import org.polymagick.value.Color;

/** The shares of red, green and blue in a grey level. These are ImageMagick's, which differ from the standards' in the fourth place. */
public record LumaWeights(float red, float green, float blue) {
    public static final LumaWeights REC601 = new LumaWeights(0.298839f, 0.586811f, 0.114350f);

    /** How PerlMagick makes grey. */
    public static final LumaWeights REC709 = new LumaWeights(0.212656f, 0.715158f, 0.072186f);

    public float of(float r, float g, float b) {
        return red * r + green * g + blue * b;
    }

    /** Of one pixel of a row that starts with red, green and blue. */
    public float of(float[][] row, int x) {
        return of(row[0][x], row[1][x], row[2][x]);
    }

    public double of(Color color) {
        return red * color.red() + green * color.green() + blue * color.blue();
    }
}
