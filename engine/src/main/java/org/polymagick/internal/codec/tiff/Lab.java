package org.polymagick.internal.codec.tiff;

/**
 * Scales L*a*b* between a file and an image, where a and b span 255 around one half. In a file integers span 256, and
 * floats are in the space's own units.
 *
 * @param signed whether integer a and b are in two's complement, and not offset by half their range
 */
record Lab(Coding coding, boolean signed) {
    private static final float SPAN = 255;
    private static final float LIGHTEST = 100;

    void toImage(float[][] row, int channels, int width) {
        float top = (float) coding.top();
        float half = (top + 1) / 2;
        for (int x = 0; coding.isFloat() && x < width; x++) {
            row[0][x] /= LIGHTEST;
        }
        for (int c = 1; c < channels; c++) {
            for (int x = 0; x < width; x++) {
                float level = (float) Math.rint(row[c][x] * top);
                float centred = !signed ? level - half : level < half ? level : level - 2 * half;
                row[c][x] = 0.5f + (coding.isFloat() ? row[c][x] : centred * 128 / half) / SPAN;
            }
        }
    }

    /** The inverse, for signed samples. */
    void toFile(float[][] row, int width) {
        float top = (float) coding.top();
        float half = (top + 1) / 2;
        for (int x = 0; coding.isFloat() && x < width; x++) {
            row[0][x] *= LIGHTEST;
        }
        for (int c = 1; c < 3; c++) {
            for (int x = 0; x < width; x++) {
                float units = (row[c][x] - 0.5f) * SPAN;
                float centred = Math.max(-half, Math.min(half - 1, Math.round(units * half / 128)));
                row[c][x] = coding.isFloat() ? units : (centred < 0 ? centred + 2 * half : centred) / top;
            }
        }
    }
}
