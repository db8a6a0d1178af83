package org.polymagick.internal.kernel.noise;

/**
 * An endless field of random numbers. Each is a hash of the seed and its place, so it is the same in whatever order, on
 * whichever thread and however often it is asked for.
 */
public record Dice(long seed) {
    /** SplitMix64's increment: 2^64 divided by the golden ratio. */
    private static final long GOLDEN = 0x9E3779B97F4A7C15L;

    /** Another field, unrelated to this one and to those of other numbers. */
    public Dice fork(long number) {
        return new Dice(mix(mix(seed + GOLDEN) + number * GOLDEN));
    }

    /** 64 random bits. Places are distinct for coordinates below 2^24 and channels below 2^16. */
    public long bits(int x, int y, int channel) {
        return mix(seed + (((long) channel << 48) + ((long) y << 24) + x) * GOLDEN);
    }

    /** A number between 0 and 1, and never either. */
    public float uniform(int x, int y, int channel) {
        return high(bits(x, y, channel));
    }

    /** A number between 0 and 1 from the upper half of the bits. */
    public static float high(long bits) {
        return low(bits >>> 32);
    }

    /** A number between 0 and 1 from the lower half of the bits, and so independent of {@link #high}. */
    public static float low(long bits) {
        return Float.intBitsToFloat(0x3F80_0000 | ((int) bits >>> 9)) - (1 - 0x1p-24f);
    }

    /** SplitMix64's finaliser. */
    private static long mix(long value) {
        long bits = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return bits ^ (bits >>> 31);
    }
}
