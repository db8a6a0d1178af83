package org.polymagick.internal.codec.canvas;

import org.polymagick.internal.codec.Format;

/** PolyMagick's emblem, 640x480: a prism that splits a beam of light. */
@Format(names = "LOGO")
public final class Logo extends FixedPicture {
    private static final int WIDTH = 640;
    private static final int HEIGHT = 480;

    /** The prism is an equilateral triangle with this centre, and this distance from it to each side. */
    private static final double CENTRE_X = 300;

    private static final double CENTRE_Y = 285;
    private static final double INRADIUS = 95;
    private static final double SIN_60 = Math.sqrt(3) / 2;

    /** Where the beam bends, inside the prism. */
    private static final double BEND_X = 232;

    private static final double BEND_Y = 213;

    private static final int[] SPECTRUM = {0xFF4D5E, 0xFF9F40, 0xFFE14D, 0x4DDB7A, 0x38B6FF, 0x9B6BFF};
    private static final int WHITE = 0xFFFFFF;

    /** The centre and the radius of each four-pointed star. */
    private static final int[][] STARS = {{108, 104, 30}, {166, 62, 13}, {500, 96, 21}, {556, 140, 10}, {84, 392, 12}};

    public Logo() {
        super("logo", WIDTH, HEIGHT);
    }

    /** Each shape is a signed distance, negative inside, which gives smooth edges without supersampling. */
    @Override
    void shade(double x, double y, double[] rgb) {
        paint(rgb, 0x0E1030, 1);
        paint(rgb, 0x2F2A74, Math.max(0, 1 - Math.hypot(x - CENTRE_X, y - CENTRE_Y + 40) / 420));
        double prism = Math.max(y - CENTRE_Y, Math.abs(x - CENTRE_X) * SIN_60 - (y - CENTRE_Y) / 2) - INRADIUS;
        double run = x - BEND_X;
        if (run < 0) {
            paint(rgb, WHITE, coverage(Math.abs(y - BEND_Y + run * 0.33) - 3));
        }
        for (int band = 0; run > 0 && band < SPECTRUM.length; band++) {
            double top = BEND_Y - 3 + run * (0.04 + 0.065 * band);
            double bottom = BEND_Y + 3 + run * (0.04 + 0.065 * SPECTRUM.length);
            paint(rgb, SPECTRUM[band], coverage(Math.max(top + band - y, y - bottom)));
        }
        paint(rgb, 0xBFD4FF, coverage(prism) * (0.18 + 0.4 * Math.exp(Math.min(0, prism) / 14)));
        paint(rgb, WHITE, coverage(Math.abs(prism) - 2.5));
        for (int[] star : STARS) {
            double reach = Math.sqrt(Math.abs(x - star[0])) + Math.sqrt(Math.abs(y - star[1]));
            paint(rgb, 0xFFF3C4, coverage((reach * reach - star[2]) / 2));
        }
    }
}
