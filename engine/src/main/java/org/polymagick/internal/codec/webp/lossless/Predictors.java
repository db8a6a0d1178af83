package org.polymagick.internal.codec.webp.lossless;

/** The fourteen ways to predict a pixel from its neighbours (section 3.5.1). */
final class Predictors {
    static final int COUNT = 14;

    private Predictors() {}

    /** For a pixel outside the first row and column; the one above it lies at that index. */
    static int predict(int mode, int left, int[] pixels, int above) {
        int top = pixels[above];
        return switch (mode) {
            case 1 -> left;
            case 2 -> top;
            case 3 -> pixels[above + 1];
            case 4 -> pixels[above - 1];
            case 5 -> Argb.mean(Argb.mean(left, pixels[above + 1]), top);
            case 6 -> Argb.mean(left, pixels[above - 1]);
            case 7 -> Argb.mean(left, top);
            case 8 -> Argb.mean(pixels[above - 1], top);
            case 9 -> Argb.mean(top, pixels[above + 1]);
            case 10 -> Argb.mean(Argb.mean(left, pixels[above - 1]), Argb.mean(top, pixels[above + 1]));
            case 11 -> Argb.distance(top, pixels[above - 1]) < Argb.distance(left, pixels[above - 1]) ? left : top;
            case 12 -> gradient(left, top, pixels[above - 1]);
            case 13 -> halfGradient(Argb.mean(left, top), pixels[above - 1]);
            default -> Argb.BLACK;
        };
    }

    private static int gradient(int left, int top, int corner) {
        int pixel = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            pixel |= clamp(((left >> shift) & 0xFF) + ((top >> shift) & 0xFF) - ((corner >> shift) & 0xFF)) << shift;
        }
        return pixel;
    }

    private static int halfGradient(int mean, int corner) {
        int pixel = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            int sample = (mean >> shift) & 0xFF;
            pixel |= clamp(sample + (sample - ((corner >> shift) & 0xFF)) / 2) << shift;
        }
        return pixel;
    }

    /** Without branches, which the channels of a noisy picture would make unpredictable. */
    private static int clamp(int value) {
        return ((value & ~(value >> 31)) | ((255 - value) >> 31)) & 0xFF;
    }
}
