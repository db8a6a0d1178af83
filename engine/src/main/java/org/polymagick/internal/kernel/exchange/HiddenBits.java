package org.polymagick.internal.kernel.exchange;

/**
 * How one picture is hidden in the lowest bits of another. The mark's bits are numbered pixel after pixel, highest plane
 * first. They go one to a pixel of the cover, and when its pixels run out, to the next higher bit of each.
 */
public final class HiddenBits {
    /** The bits in each pixel of a mark. */
    public static final int PLANES = 16;

    /** Changing more bits than these would show in an 8-bit copy. */
    public static final int SPARE_BITS = 8;

    private HiddenBits() {}

    /** How many bits of a mark with that many pixels a cover holds. */
    public static long count(long markArea, long coverArea) {
        return Math.min(PLANES * markArea, SPARE_BITS * coverArea);
    }

    /** The channel that holds the bit of that number: red, green and blue by turns. */
    public static int channel(long number) {
        return (int) (number % 3);
    }
}
