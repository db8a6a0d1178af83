package org.polymagick.internal.codec.canvas;

import org.polymagick.internal.codec.Format;

/** The 216 web-safe colours as a chart of 216x144, for Remap. */
@Format(names = "NETSCAPE")
public final class Netscape extends FixedPicture {
    private static final int LEVELS = 6;
    private static final int SWATCH = 12;

    /** The red of each block of 6x6 swatches, three blocks to a row. Within one, green runs across and blue down. */
    private static final int[] REDS = {4, 3, 0, 5, 2, 1};

    public Netscape() {
        super("netscape", 3 * LEVELS * SWATCH, 2 * LEVELS * SWATCH);
    }

    @Override
    void shade(double x, double y, double[] rgb) {
        int column = (int) x / SWATCH;
        int line = (int) y / SWATCH;
        rgb[0] = REDS[line / LEVELS * 3 + column / LEVELS] / (LEVELS - 1.0);
        rgb[1] = ramp(column + LEVELS);
        rgb[2] = ramp(line);
    }

    /** Rises through one block and falls through the next, so that neighbours are alike. */
    private static double ramp(int place) {
        double rising = place % LEVELS / (LEVELS - 1.0);
        return place / LEVELS % 2 == 0 ? rising : 1 - rising;
    }
}
