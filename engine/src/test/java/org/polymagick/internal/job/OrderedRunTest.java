package org.polymagick.internal.job;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.Phaser;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class OrderedRunTest {
    private final Cores cores = new Cores(2);
    private final List<Integer> results = new ArrayList<>();

    private OrderedRun<Integer> run(int count, IntFunction<Integer> task) {
        return new OrderedRun<>(new Job(), cores, count, 3, task);
    }

    private static Future<Integer> helper(OrderedRun<Integer> run) {
        return CompletableFuture.supplyAsync(run::help, work -> new Thread(work).start());
    }

    /** Another thread takes a free core, and keeps it. */
    private boolean anotherTakesOne() {
        return CompletableFuture.supplyAsync(cores::takeFree, work -> new Thread(work).start())
                .join();
    }

    @Test
    void aHelperWorksBesideTheLeaderOnAFreeCore() throws Exception {
        Phaser both = new Phaser(2);
        OrderedRun<Integer> run = run(2, index -> {
            both.arriveAndAwaitAdvance();
            return index;
        });
        Future<Integer> helped = helper(run);

        run.lead(results::add);

        assertEquals(List.of(0, 1), results);
        assertEquals(1, helped.get());
    }

    @Test
    void aHelperTakesNothingWhileCallersFillTheCores() throws Exception {
        assertTrue(anotherTakesOne());
        assertTrue(cores.take());
        OrderedRun<Integer> run = run(100_000, index -> index);
        Future<Integer> helped = helper(run);

        run.lead(results::add);

        assertEquals(100_000, results.size());
        assertEquals(0, helped.get());
    }

    @Test
    void aRunWithinARunTakesNoSecondCore() {
        OrderedRun<Integer> inner = run(1, index -> anotherTakesOne() ? 1 : 0);
        OrderedRun<Integer> outer = run(1, index -> {
            inner.lead(results::add);
            return anotherTakesOne() ? 1 : 0;
        });

        outer.lead(results::add);

        assertEquals(List.of(1, 0), results);
    }

    @Test
    void aFailedRunLeavesEveryCoreFree() throws Exception {
        Phaser both = new Phaser(2);
        OrderedRun<Integer> run = run(2, index -> {
            both.arriveAndAwaitAdvance();
            throw new IllegalStateException();
        });
        Future<Integer> helped = helper(run);

        assertThrows(IllegalStateException.class, () -> run.lead(results::add));

        assertEquals(1, helped.get());
        assertTrue(anotherTakesOne());
        assertTrue(anotherTakesOne());
        assertFalse(anotherTakesOne());
    }
}
