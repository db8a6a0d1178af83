package org.polymagick.internal.codec.webp.lossy;

/**
 * Quantises a block to the levels with the least <em>score</em>: the squared error, in the unit of {@link
 * ForwardTransform}, plus a price for each bit. Each coefficient is rounded to the nearest level or the one below, and
 * since a level's cost depends only on the level before it, the best of all combinations is a shortest path.
 */
final class Trellis {
    private static final long UNREACHABLE = Long.MAX_VALUE / 4;

    /** The price of a bit is held in sixteenths, since at the finest steps it is less than 1. */
    private static final int PRICE_SHIFT = 4;

    private final TokenCosts costs;
    private final int price;
    private final int[] nearest = new int[16];

    Trellis(TokenCosts costs, double errorPerBit) {
        this.costs = costs;
        this.price = (int) Math.max(1, Math.round(errorPerBit * (1 << PRICE_SHIFT)));
    }

    /** The score of a cost in the unit of {@link Bits}. */
    long scoreOf(int cost) {
        return ((long) cost * price) >> PRICE_SHIFT;
    }

    /** Sets the levels and the end of that block from its coefficients, and returns the score. */
    long quantize(int[] coefficients, Steps steps, int context, Macroblock macroblock, int block) {
        int kind = macroblock.kindOf(block);
        int first = Tokens.firstPlace(kind);
        int dcStep = steps.dc() * ForwardTransform.SCALE;
        int acStep = steps.ac() * ForwardTransform.SCALE;
        long energy = 0;
        int reach = 0;
        for (int place = first; place < 16; place++) {
            int size = Math.abs(coefficients[Tokens.ZIGZAG[place]]);
            energy += (long) size * size;
            reach = 2 * size > (place == 0 ? dcStep : acStep) ? place + 1 : reach;
        }
        int slot = Tokens.slot(kind, first, context);
        long score = (long) costs.end(slot) * price;
        macroblock.ends[block] = 0;
        // Errors in the Y2 block weigh a quarter as much in the samples.
        int weight = kind == Tokens.Y2 ? PRICE_SHIFT - 2 : PRICE_SHIFT;
        if (reach > 0) {
            score = search(coefficients, dcStep, acStep, slot, reach, weight, macroblock, block);
        }
        return (score + (energy << weight)) >> PRICE_SHIFT;
    }

    /**
     * Follows two paths, which end in the nearest level ("high") and in the one below ("low"). A path is a bit for each
     * place at which it went low. Scores are relative to the error of a block of zeros.
     */
    private long search(
            int[] coefficients,
            int dcStep,
            int acStep,
            int firstSlot,
            int reach,
            int weight,
            Macroblock macroblock,
            int block) {
        int kind = macroblock.kindOf(block);
        long best = (long) costs.end(firstSlot) * price;
        int bestPath = 0;
        int bestEnd = 0;
        long high = (long) costs.continuation(firstSlot) * price;
        long low = UNREACHABLE;
        int highSlot = firstSlot;
        int lowSlot = firstSlot;
        int highPath = 0;
        int lowPath = 0;
        for (int place = Tokens.firstPlace(kind); place < reach; place++) {
            int size = Math.abs(coefficients[Tokens.ZIGZAG[place]]);
            int step = place == 0 ? dcStep : acStep;
            int top = 2 * size <= step ? 0 : Math.min(Tokens.MOST_LEVEL, (size + step / 2) / step);
            nearest[place] = top;
            long nextHigh = UNREACHABLE;
            long nextLow = UNREACHABLE;
            int nextHighPath = 0;
            int nextLowPath = 0;
            for (int level = top; level >= Math.max(0, top - 1); level--) {
                long viaHigh = high + (long) costs.level(highSlot, level) * price;
                long viaLow = low + (long) costs.level(lowSlot, level) * price;
                long score = Math.min(viaHigh, viaLow);
                int path = (viaHigh <= viaLow ? highPath : lowPath) | ((top - level) << place);
                if (level > 0) {
                    long value = (long) level * step;
                    score += (value * (value - 2L * size)) << weight;
                    int slot = Tokens.slot(kind, place + 1, level);
                    long ended = place == 15 ? score : score + (long) costs.end(slot) * price;
                    if (ended < best) {
                        best = ended;
                        bestPath = path;
                        bestEnd = place + 1;
                    }
                    score += (long) costs.continuation(slot) * price;
                }
                if (level == top) {
                    nextHigh = score;
                    nextHighPath = path;
                } else {
                    nextLow = score;
                    nextLowPath = path;
                }
            }
            high = nextHigh;
            low = nextLow;
            highPath = nextHighPath;
            lowPath = nextLowPath;
            highSlot = Tokens.slot(kind, place + 1, top);
            lowSlot = Tokens.slot(kind, place + 1, Math.max(0, top - 1));
        }
        int[] levels = macroblock.levels[block];
        for (int place = Tokens.firstPlace(kind); place < bestEnd; place++) {
            int level = nearest[place] - ((bestPath >> place) & 1);
            levels[place] = coefficients[Tokens.ZIGZAG[place]] < 0 ? -level : level;
        }
        macroblock.ends[block] = bestEnd;
        return best;
    }
}
