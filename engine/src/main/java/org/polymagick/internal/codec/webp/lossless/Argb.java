package org.polymagick.internal.codec.webp.lossless;

/** Arithmetic on the four bytes of a pixel at once. */
final class Argb {
    static final int BLACK = 0xFF00_0000;

    private static final int EVEN = 0x00FF_00FF;
    private static final int ODD = 0xFF00_FF00;

    private Argb() {}

    static int green(int pixel) {
        return (pixel >> 8) & 0xFF;
    }

    /** Each channel modulo 256. */
    static int add(int a, int b) {
        return (((a & ODD) + (b & ODD)) & ODD) | (((a & EVEN) + (b & EVEN)) & EVEN);
    }

    static int subtract(int a, int b) {
        return (((a | EVEN) - (b & ODD)) & ODD) | (((a | ODD) - (b & EVEN)) & EVEN);
    }

    /** Each channel rounded down. */
    static int mean(int a, int b) {
        return (((a ^ b) & 0xFEFE_FEFE) >>> 1) + (a & b);
    }

    /** The sum of the channels' differences. */
    static int distance(int a, int b) {
        return Math.abs((a >>> 24) - (b >>> 24))
                + Math.abs(((a >> 16) & 0xFF) - ((b >> 16) & 0xFF))
                + Math.abs(green(a) - green(b))
                + Math.abs((a & 0xFF) - (b & 0xFF));
    }

    /** The pixel's place in a colour cache of that many bits. */
    static int hash(int pixel, int bits) {
        return (pixel * 0x1E35_A7BD) >>> (32 - bits);
    }
}
