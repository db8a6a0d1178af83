package org.polymagick.batch;

import java.util.List;
import java.util.function.Consumer;
import org.polymagick.batch.storage.Storage;

/** Where a batch's work is done. */
public interface Platform {
    Storage storage();

    /**
     * Has the worker do each item at least once, and hands on one result for each, from any thread. If {@code results}
     * throws, the work stops and this throws the same.
     */
    void run(Worker worker, List<Item> items, Consumer<Result> results) throws Refusal;
}
