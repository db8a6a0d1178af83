package org.polymagick.internal.codec.webp.lossless;

/** Rounds the colours of pixels in busy areas, where it does not show and noise is what costs the bits. */
final class NearLossless {
    private NearLossless() {}

    /** The picture with colours that are off by at most half of 2 to the power of {@code bits}. Alpha stays exact. */
    static Picture apply(Picture picture, int bits) {
        int width = picture.width;
        int[] pixels = picture.pixels;
        Picture result = new Picture(width, picture.height);
        for (int y = 0, at = 0; y < picture.height; y++) {
            for (int x = 0; x < width; x++, at++) {
                int across = Math.max(
                        largestStep(pixels[at], pixels[x > 0 ? at - 1 : at]),
                        largestStep(pixels[at], pixels[x + 1 < width ? at + 1 : at]));
                int down = Math.max(
                        largestStep(pixels[at], pixels[y > 0 ? at - width : at]),
                        largestStep(pixels[at], pixels[y + 1 < picture.height ? at + width : at]));
                // A pixel is rounded no more coarsely than it differs from its neighbours, so gradients get no bands.
                int coarseness = 31 - Integer.numberOfLeadingZeros(Math.max(across, down) | 1);
                result.pixels[at] = rounded(pixels[at], Math.min(bits, coarseness));
            }
        }
        return result;
    }

    private static int largestStep(int a, int b) {
        int largest = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            largest = Math.max(largest, Math.abs(((a >> shift) & 0xFF) - ((b >> shift) & 0xFF)));
        }
        return largest;
    }

    private static int rounded(int pixel, int bits) {
        int result = pixel & Argb.BLACK;
        for (int shift = 0; shift < 24; shift += 8) {
            result |= Math.min(0xFF, (((pixel >> shift) & 0xFF) + (1 << bits >> 1)) >> bits << bits) << shift;
        }
        return result;
    }
}
