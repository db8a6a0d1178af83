package org.polymagick.internal.codec.webp.lossy;

/** Counts the decisions of tokens, to find the probabilities that suit a picture. */
final class TokenCounts implements Tokens.Sink {
    private final long[] zeros = new long[Tables.TOKENS.length];
    private final long[] ones = new long[Tables.TOKENS.length];

    @Override
    public void adaptive(boolean one, int index) {
        (one ? ones : zeros)[index]++;
    }

    @Override
    public void fixed(boolean one, int probability) {
        // A frame cannot change these.
    }

    void add(TokenCounts other) {
        for (int i = 0; i < zeros.length; i++) {
            zeros[i] += other.zeros[i];
            ones[i] += other.ones[i];
        }
    }

    /** The defaults, changed wherever that saves more than it takes to say so. */
    int[] probabilities() {
        int[] best = Tables.TOKENS.clone();
        for (int i = 0; i < best.length; i++) {
            int fitted = Bits.probability(zeros[i], ones[i]);
            long kept = Bits.cost(zeros[i], ones[i], best[i]) + Bits.cost(false, Tables.TOKEN_UPDATES[i]);
            long changed = Bits.cost(zeros[i], ones[i], fitted) + Bits.cost(true, Tables.TOKEN_UPDATES[i]);
            if (changed + 8 * Bits.ONE < kept) {
                best[i] = fitted;
            }
        }
        return best;
    }
}
