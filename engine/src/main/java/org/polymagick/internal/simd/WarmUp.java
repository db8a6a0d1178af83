package org.polymagick.internal.simd;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Runs vector loops until the JIT has compiled them, which shows in their speed. Where it never does, as with no optimising
 * compiler or on a processor without the instructions, they are not used.
 */
final class WarmUp {
    /** Some whole vectors of any width and a remainder, so that the compiler sees every branch taken. */
    private static final int COUNT = 8 * 64 + 3;

    private static final int CALLS_PER_ROUND = 50;

    /** By then the scalar loop, which sets the standard, is compiled too. */
    private static final int FEWEST_ROUNDS = 20;

    private static final int MOST_ROUNDS = 200;

    /** Compiled, a vector loop about matches a scalar one that the JIT vectorised. Before that it is far slower. */
    private static final int TOLERANCE = 2;

    private WarmUp() {}

    /** Whether every loop of {@code vector} became fast. */
    static <T> boolean run(List<Drill<T>> drills, T scalar, T vector) {
        Sheet sheet = new Sheet(COUNT, 1);
        long[] standards = new long[drills.size()];
        Arrays.fill(standards, Long.MAX_VALUE / TOLERANCE);
        BitSet slow = new BitSet();
        slow.set(0, drills.size());
        for (int round = 1; round <= MOST_ROUNDS && !slow.isEmpty(); round++) {
            for (int i = slow.nextSetBit(0); i >= 0; i = slow.nextSetBit(i + 1)) {
                standards[i] = Math.min(standards[i], quickest(drills.get(i), scalar, sheet));
                boolean fast = quickest(drills.get(i), vector, sheet) <= TOLERANCE * standards[i];
                slow.set(i, !fast || round < FEWEST_ROUNDS);
            }
            // The compiler needs the processor more than the drills do.
            LockSupport.parkNanos(round * TimeUnit.MILLISECONDS.toNanos(1));
        }
        return slow.isEmpty();
    }

    private static <T> long quickest(Drill<T> drill, T loops, Sheet sheet) {
        long quickest = Long.MAX_VALUE;
        for (int call = 0; call < CALLS_PER_ROUND; call++) {
            long start = System.nanoTime();
            drill.run(loops, sheet);
            quickest = Math.min(quickest, System.nanoTime() - start);
        }
        return quickest;
    }
}
