package org.polymagick.internal.simd;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/**
 * Runs vector loops until the JIT has compiled them, which shows in their speed. Where it never does, as with no optimising
 * compiler or on a processor without the instructions, they are not used.
 */
final class WarmUp {
    /** Some whole vectors of any width, and a remainder. */
    private static final int COUNT = 4 * 64 + 35;

    /** Enough to have the scalar loop compiled, which sets the standard. */
    private static final int SCALAR_CALLS = 1000;

    /** The JIT compiles no method before some hundreds of calls, however long its loops. Short ones cost least. */
    private static final int[] SHORT_COUNTS = {1, 20, 64, 90};

    private static final int SHORT_CALLS = 4;
    private static final int MOST_ROUNDS = 2000;
    private static final long PAUSE_NANOS = 1_000_000;

    /** Compiled, a vector loop about matches a scalar one that the JIT vectorised. Before that it is far slower. */
    private static final int TOLERANCE = 3;

    private WarmUp() {}

    /** Whether every loop of {@code vector} became fast. Families take turns, so that real work keeps most of the cores. */
    static synchronized <T> boolean run(List<Drill<T>> drills, T scalar, T vector) {
        Sheet sheet = new Sheet(COUNT, 1);
        List<Sheet> shortSheets = Arrays.stream(SHORT_COUNTS)
                .mapToObj(count -> new Sheet(count, 1))
                .toList();
        long[] limits = drills.stream()
                .mapToLong(drill -> TOLERANCE * quickest(drill, scalar, sheet, SCALAR_CALLS))
                .toArray();
        BitSet slow = new BitSet();
        slow.set(0, drills.size());
        for (int round = 0; round < MOST_ROUNDS && !slow.isEmpty(); round++) {
            long start = System.nanoTime();
            for (int i = slow.nextSetBit(0); i >= 0; i = slow.nextSetBit(i + 1)) {
                for (Sheet other : shortSheets) {
                    quickest(drills.get(i), vector, other, SHORT_CALLS);
                }
                slow.set(i, quickest(drills.get(i), vector, sheet, 2) > limits[i]);
            }
            // The compiler needs the processor more than the drills do.
            LockSupport.parkNanos(System.nanoTime() - start + PAUSE_NANOS);
        }
        return slow.isEmpty();
    }

    private static <T> long quickest(Drill<T> drill, T loops, Sheet sheet, int calls) {
        long quickest = Long.MAX_VALUE;
        for (int call = 0; call < calls; call++) {
            long start = System.nanoTime();
            drill.run(loops, sheet);
            quickest = Math.min(quickest, System.nanoTime() - start);
        }
        return quickest;
    }
}
