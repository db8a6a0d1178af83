package org.polymagick.internal.kernel.noise;

/** Draws Poisson deviates from tables of their distribution functions, in a time that does not depend on the mean. */
final class Poisson {
    /** The tables end at this mean, where the distribution is all but normal. */
    static final int GREATEST_MEAN = 64;

    /** Tables for each unit of the mean. Choosing at random between the nearest two keeps the mean exact. */
    private static final int STEPS = 8;

    /** No count this great has a chance that a float shows. */
    private static final int COUNTS = 127;

    private static final int GUIDES = 128;
    private static final float[][] CUMULATIVE = new float[GREATEST_MEAN * STEPS + 1][COUNTS];

    /** For each equal slice of probability, the least count that falls in it: where a search starts. */
    private static final byte[][] FIRST = new byte[CUMULATIVE.length][GUIDES];

    static {
        for (int table = 0; table < CUMULATIVE.length; table++) {
            double mean = (double) table / STEPS;
            double term = Math.exp(-mean);
            double sum = 0;
            int guide = 0;
            for (int count = 0; count < COUNTS; count++) {
                sum += term;
                term *= mean / (count + 1);
                CUMULATIVE[table][count] = (float) sum;
                while (guide < GUIDES && guide < sum * GUIDES) {
                    FIRST[table][guide++] = (byte) count;
                }
            }
        }
    }

    private Poisson() {}

    /** A count from 64 random bits, for a mean from 0 up to the greatest. */
    static int count(float mean, long bits) {
        int table = Math.min(CUMULATIVE.length - 1, (int) (mean * STEPS + Dice.low(bits)));
        float uniform = Dice.high(bits);
        int count = FIRST[table][(int) (uniform * GUIDES)];
        while (CUMULATIVE[table][count] < uniform) {
            count++;
        }
        return count;
    }
}
