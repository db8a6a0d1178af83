package org.polymagick.internal.pixel;

import org.jspecify.annotations.Nullable;

/**
 * A smaller version of some pixels that is cheaper to make than they are.
 *
 * @param factor how many of the original's pixels each of these spans, across and down
 * @param left where the original's left edge lies among these, whose outer pixels may reach past it
 * @param top the same for the top edge
 */
public record Reduction(Pixels pixels, double factor, double left, double top) {
    /** Offers reductions. */
    @FunctionalInterface
    public interface Offer {
        /** The smallest version whose factor is at most {@code limit}, or null if there is none. */
        @Nullable
        Reduction atMost(double limit);
    }
}
