package org.polymagick.batch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.polymagick.batch.Report.Failure;
import org.polymagick.batch.storage.Location;
import org.polymagick.batch.storage.Storage;

/** One run over many files: it finds what is left to do, has a platform do it, and notes each result in the journal. */
public final class Batch {
    private final String recipe;
    private final Journal journal;
    private final Listener listener;
    private final List<Failure> failures = new ArrayList<>();
    private int done;

    /** The input behind each output. The plan knows only the one output of each that the batch names. */
    private final Map<String, String> writers = new ConcurrentHashMap<>();

    Batch(String recipe, Journal journal, Listener listener) {
        this.recipe = recipe;
        this.journal = journal;
        this.listener = listener;
    }

    /**
     * Does the files that are not up to date. One that fails does not stop the rest.
     *
     * @param recipe a short text that changes whenever what is done to a file does, such as {@link Recipe#digest}
     */
    public static Report run(Request request, String recipe, Platform platform, Listener listener) throws Refusal {
        try {
            Location folder = platform.storage().at(request.output());
            try (OutputFolder output = new OutputFolder(folder)) {
                output.resume();
                Plan plan = Plan.of(request, platform.storage(), folder, output.journal());
                output.take();
                Worker worker = new Worker(folder.address(), folder.toString(), folder.address(), plan.exposed());
                return new Batch(recipe, output.journal(), listener).run(plan, request.force(), platform, worker);
            }
        } catch (IOException e) {
            throw unwritable(request, e);
        } catch (UncheckedIOException e) {
            throw unwritable(request, Objects.requireNonNull(e.getCause()));
        } catch (OutOfMemoryError e) {
            // The plan and the journal, which filled the heap, are garbage by now.
            throw new Refusal("the heap is too small for so many files; split the batch, or raise -Xmx in"
                    + " POLYMAGICK_OPTS or, on Spark, spark.driver.memory");
        }
    }

    private static Refusal unwritable(Request request, IOException cause) {
        return new Refusal("cannot write to the output folder '" + request.output() + "'", cause);
    }

    Report run(Plan plan, boolean force, Platform platform, Worker worker) throws IOException, Refusal {
        List<Item> left = plan.items().parallelStream()
                .filter(item -> force || !keep(item, platform.storage()))
                .toList();
        if (!plan.exposed().isEmpty()) {
            journal.claim(left);
        }
        listener.started(left.size());
        String interruption = left.isEmpty() ? null : work(left, platform, worker);
        if (interruption == null) {
            journal.compact();
        }
        failures.addAll(plan.failures());
        failures.sort(Comparator.comparing(Failure::name));
        return new Report(
                done, plan.items().size() - left.size(), plan.passedOver(), List.copyOf(failures), interruption);
    }

    /** Keeps the item's outputs if they are up to date, and says whether they are. */
    private boolean keep(Item item, Storage storage) {
        Entry entry = journal.entryFor(item.output());
        if (entry == null || !entry.covers(item, recipe, storage)) {
            return false;
        }
        entry.outputs().forEach(output -> writers.put(output.address(), item.name()));
        return true;
    }

    /** Returns why the platform gave up midway, or null. */
    private @Nullable String work(List<Item> items, Platform platform, Worker worker) throws Refusal {
        try {
            platform.run(worker, items, this::accept);
            return null;
        } catch (Refusal e) {
            if (done == 0 && failures.isEmpty()) {
                throw e;
            }
            return e.getMessage();
        }
    }

    private synchronized void accept(Result given) {
        Result result = unlessContested(given);
        if (result.failure() != null) {
            failures.add(new Failure(result.item().name(), result.failure()));
        } else {
            note(result);
            done++;
        }
        listener.finished(result);
    }

    private Result unlessContested(Result result) {
        for (Stamp output : result.outputs()) {
            String rival = writers.putIfAbsent(output.address(), result.item().name());
            if (rival != null && result.failure() == null) {
                return result.failing("it wrote '" + output.address() + "', and so did '" + rival + "'");
            }
        }
        return result;
    }

    private void note(Result result) {
        Stamp read = result.item().input();
        // A script that replaces its own input has dealt with the file as it is now.
        Stamp input = result.outputs().stream()
                .filter(output -> output.address().equals(read.address()))
                .findAny()
                .orElse(read);
        try {
            journal.add(new Entry(result.item().output(), recipe, input, result.outputs()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
