package org.polymagick.internal.codec.webp.lossy;

/** What decisions cost to code, in 256ths of a bit. */
final class Bits {
    static final int ONE = 256;

    private static final int[] COSTS = new int[257];

    static {
        for (int chance = 0; chance < COSTS.length; chance++) {
            COSTS[chance] = (int) Math.round(ONE * StrictMath.log(256.0 / Math.max(1, chance)) / StrictMath.log(2));
        }
    }

    private Bits() {}

    static int cost(boolean one, int probability) {
        return COSTS[one ? 256 - probability : probability];
    }

    static long cost(long zeros, long ones, int probability) {
        return zeros * cost(false, probability) + ones * cost(true, probability);
    }

    /** The probability that codes those decisions in the fewest bits. */
    static int probability(long zeros, long ones) {
        long all = Math.max(1, zeros + ones);
        return (int) Math.max(1, Math.min(255, (256 * zeros + all / 2) / all));
    }
}
