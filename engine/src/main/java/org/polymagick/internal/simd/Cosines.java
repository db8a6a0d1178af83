package org.polymagick.internal.simd;

/** The horizontal half of JPEG's cosine transforms, over blocks that stand side by side in a row. */
public interface Cosines {
    Twins<Cosines> LOOPS = new Twins<>(Cosines.class, new ScalarCosines());

    /** A <em>token</em> is a coefficient in an int: its signed value, above its block, above its number in the block. */
    int VALUE_SHIFT = 19;

    int BLOCK_SHIFT = 6;

    /** Adding 1.5 * 2^23 rounds a small float to an integer and leaves that in the low bits; a cast is far slower. */
    float ROUNDER = 12_582_912f;

    /** The weights of one block are repeated to this length, so that they fill the widest vector. */
    int PERIOD = 16;

    /**
     * Sets each block of the rows to the sum of its tokens' waves, each times its value. There are {@code count}, and those of a
     * block come in the order of their numbers, which is the order of the sum.
     */
    void synthesise(int[] tokens, int count, Waves waves);

    /**
     * Replaces each eight samples with their frequencies plus {@link #ROUNDER}, and adds {@code mark} to {@code marks}
     * where that is not a zero. Even frequencies weigh the four sums of mirrored samples, from the outside in, and odd
     * ones their differences; {@code weights} has a row of {@link #PERIOD} for each of the four.
     */
    void analyse(float[] row, float[] weights, float mark, float[] marks, int from, int to);
}
