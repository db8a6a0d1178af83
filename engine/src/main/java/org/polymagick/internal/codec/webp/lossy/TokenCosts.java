package org.polymagick.internal.codec.webp.lossy;

/** What each token costs in each slot under one set of probabilities, in the unit of {@link Bits}. */
final class TokenCosts {
    static final TokenCosts DEFAULT = new TokenCosts(Tables.TOKENS);

    private static final int LEVELS = Tokens.LARGE + 1;

    private final int[] levels = new int[Tokens.SLOTS * LEVELS];
    private final int[] ends = new int[Tokens.SLOTS];
    private final int[] continuations = new int[Tokens.SLOTS];

    TokenCosts(int[] probabilities) {
        Tally tally = new Tally(probabilities);
        for (int slot = 0; slot < Tokens.SLOTS; slot++) {
            ends[slot] = Bits.cost(false, probabilities[slot * Tokens.NODES]);
            continuations[slot] = Bits.cost(true, probabilities[slot * Tokens.NODES]);
            for (int level = 0; level < LEVELS; level++) {
                tally.cost = 0;
                Tokens.writeLevel(tally, slot, level);
                levels[slot * LEVELS + level] = tally.cost;
            }
        }
    }

    /** Large levels are rare enough to have one price. */
    int level(int slot, int magnitude) {
        return levels[slot * LEVELS + Math.min(magnitude, Tokens.LARGE)];
    }

    /** Of saying that the block has no more levels. */
    int end(int slot) {
        return ends[slot];
    }

    /** Of saying that it has. */
    int continuation(int slot) {
        return continuations[slot];
    }

    private static final class Tally implements Tokens.Sink {
        private final int[] probabilities;
        private int cost;

        Tally(int[] probabilities) {
            this.probabilities = probabilities;
        }

        @Override
        public void adaptive(boolean one, int index) {
            fixed(one, probabilities[index]);
        }

        @Override
        public void fixed(boolean one, int probability) {
            cost += Bits.cost(one, probability);
        }
    }
}
