package org.polymagick.internal.codec.canvas;

import org.polymagick.internal.codec.Format;

/** A small picture to try things on, 70x46: a red rose among leaves. */
@Format(names = "ROSE")
public final class Rose extends FixedPicture {
    private static final double HEART_X = 33;
    private static final double HEART_Y = 22;
    private static final int PETALS = 22;

    /** Each petal is this far round from the last, as in a real flower. */
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    /** The centre, the direction in degrees and the half length of each leaf. */
    private static final int[][] LEAVES = {{12, 33, -25, 13}, {55, 33, 25, 15}, {54, 12, -30, 11}, {46, 42, 65, 9}};

    public Rose() {
        super("rose", 70, 46);
    }

    @Override
    void shade(double x, double y, double[] rgb) {
        paint(rgb, 0x1F3326, 1);
        paint(rgb, 0xDCE8F0, Math.exp(-Math.pow(Math.hypot(x - 2, 1.3 * y) / 24, 2)));
        paint(rgb, 0x8A9A4B, 0.7 * Math.exp(-Math.pow(Math.hypot(x - 70, y - 18) / 18, 2)));
        for (int[] leaf : LEAVES) {
            leaf(x - leaf[0], y - leaf[1], Math.toRadians(leaf[2]), leaf[3], rgb);
        }
        for (int petal = PETALS; petal > 0; petal--) {
            petal(x - HEART_X, (y - HEART_Y) * 1.1, petal, rgb);
        }
    }

    private static void leaf(double x, double y, double angle, double length, double[] rgb) {
        double along = x * Math.cos(angle) + y * Math.sin(angle);
        double across = y * Math.cos(angle) - x * Math.sin(angle);
        double cover = coverage(Math.abs(across) - 0.45 * (length - along * along / length));
        paint(rgb, across < 0 ? 0x5FA544 : 0x357A36, cover);
        paint(rgb, 0xB5D98A, 0.6 * cover * coverage(Math.abs(across) - 0.2));
    }

    /** A disc that is light at its outer rim, and casts a shadow on the petals behind it. */
    private static void petal(double x, double y, int number, double[] rgb) {
        double out = 0.56 * number;
        double radius = 1.8 + 0.38 * number;
        double cos = Math.cos(number * GOLDEN_ANGLE);
        double sin = Math.sin(number * GOLDEN_ANGLE);
        double along = x * cos + y * sin - out;
        double edge = Math.hypot(along, (y * cos - x * sin) / 1.2) - radius;
        double light = Math.max(0, Math.min(1, 0.35 + 0.65 * along / radius));
        double cover = coverage(edge);
        paint(rgb, 0x38020C, 0.55 * Math.exp(-Math.max(0, edge) / 1.2));
        paint(rgb, 0x8C0A1E, cover);
        paint(rgb, 0xF5323C, cover * light);
        paint(rgb, 0xFFA296, cover * light * Math.exp(Math.min(0, edge) / 1.1));
    }
}
