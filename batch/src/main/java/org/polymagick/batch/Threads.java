package org.polymagick.batch;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.polymagick.batch.storage.Storage;

/** This machine, doing that many files at a time. */
public record Threads(int count, Function<Item, Action> actions) implements Platform {
    public Threads(int count, Action action) {
        this(count, item -> action);
    }

    @Override
    public Storage storage() {
        return Storage.LOCAL;
    }

    @Override
    public void run(Worker worker, List<Item> items, Consumer<Result> results) throws Refusal {
        AtomicInteger next = new AtomicInteger();
        Callable<Boolean> lane = () -> {
            try {
                for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
                    results.accept(worker.work(items.get(i), storage(), actions.apply(items.get(i))));
                }
                return true;
            } finally {
                next.set(items.size());
            }
        };
        ExecutorService pool = Executors.newCachedThreadPool(work -> new Thread(work, "polymagick-batch"));
        try {
            for (Future<Boolean> ended : pool.invokeAll(Collections.nCopies(Math.min(count, items.size()), lane))) {
                ended.get();
            }
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Refusal("the batch was interrupted");
        } finally {
            next.set(items.size());
            pool.shutdownNow();
        }
    }
}
