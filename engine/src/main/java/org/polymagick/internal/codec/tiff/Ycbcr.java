package org.polymagick.internal.codec.tiff;

import org.polymagick.internal.image.tiff.Directory;
import org.polymagick.internal.image.tiff.Tag;

/** Converts a page's luma and chroma to RGB (TIFF 6.0, sections 20 and 21). */
final class Ycbcr {
    private final int width;
    private final float red;
    private final float green;
    private final float blue;
    private final float[] zero = new float[3];
    private final float[] gain = new float[3];

    Ycbcr(Page page) {
        Directory directory = page.directory();
        width = page.grid().width();
        red = (float) directory.number(Tag.YCBCR_COEFFICIENTS, 0, 0.299);
        green = (float) Math.max(0.01, directory.number(Tag.YCBCR_COEFFICIENTS, 1, 0.587));
        blue = (float) directory.number(Tag.YCBCR_COEFFICIENTS, 2, 0.114);
        double top = page.coding().top();
        for (int c = 0; c < 3; c++) {
            double usual = c == 0 ? 0 : (top + 1) / 2;
            double black = directory.number(Tag.REFERENCE_BLACK_WHITE, 2 * c, usual);
            double white = directory.number(Tag.REFERENCE_BLACK_WHITE, 2 * c + 1, top);
            zero[c] = (float) (black / top);
            gain[c] = white > black ? (float) ((top - usual) / (white - black)) : 1;
        }
    }

    void toRgb(float[][] row) {
        for (int x = 0; x < width; x++) {
            float luma = (row[0][x] - zero[0]) * gain[0];
            float b = luma + (row[1][x] - zero[1]) * gain[1] * (2 - 2 * blue);
            float r = luma + (row[2][x] - zero[2]) * gain[2] * (2 - 2 * red);
            row[0][x] = r;
            row[1][x] = (luma - blue * b - red * r) / green;
            row[2][x] = b;
        }
    }
}
