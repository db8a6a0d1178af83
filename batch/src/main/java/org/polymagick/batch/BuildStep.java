package org.polymagick.batch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.polymagick.batch.Report.Failure;
import org.polymagick.batch.storage.LocalFile;
import org.polymagick.batch.storage.Location;
import org.polymagick.batch.storage.Storage;
import org.polymagick.internal.job.Workers;

/**
 * A batch as a step of a build, on this machine. Its tasks are the whole truth, so it deletes what earlier ones wrote and
 * these would not. Its journal lies apart, so that the output folder can be shipped, and shared with other steps.
 *
 * @param home the step's own folder
 * @param recipe a short text that changes whenever what is done to a file does
 */
public record BuildStep(Path folder, Path home, String recipe, boolean force) {
    /** Makes an action ready, which is put off until a file needs it. */
    @FunctionalInterface
    public interface Preparation {
        Action prepare() throws Refusal;
    }

    /** One output of an input, by its path in the output folder. */
    public record Task(Path input, String output, Preparation maker) {}

    /** Whether a search of its folder would take that file for a picture. */
    public static boolean isPicture(Path file) throws IOException {
        LocalFile location = new LocalFile(file);
        return Pictures.include(Objects.requireNonNullElse(location.info(), new Location.Info(location, false, 0, 0)));
    }

    /** Does the tasks that are not up to date. One that fails does not stop the rest. */
    public Report run(List<Task> tasks, Listener listener) throws Refusal {
        LocalFile output = new LocalFile(folder);
        Plan plan = plan(tasks, output);
        Map<String, Task> byOutput = byOutput(tasks);
        try {
            output.makeFolder();
        } catch (IOException e) {
            throw new Refusal("cannot write to the output folder '" + folder + "'", e);
        }
        try (OutputFolder own = new OutputFolder(new LocalFile(home))) {
            own.take();
            OldOutputs old = new OldOutputs(Path.of(output.address()), own.journal(), plan.exposed());
            old.deleteAllBut(plan.items());
            Worker worker =
                    new Worker(output.address(), output.toString(), new LocalFile(home).address(), plan.exposed());
            return new Batch(recipe + " " + output.address(), own.journal(), listener)
                    .run(plan, force, new Run(byOutput, old), worker);
        } catch (IOException e) {
            throw new Refusal("cannot write to '" + home + "'", e);
        } catch (UncheckedIOException e) {
            throw new Refusal("cannot write to '" + home + "'", Objects.requireNonNull(e.getCause()));
        }
    }

    private static Plan plan(List<Task> tasks, Location output) throws Refusal {
        List<Map.Entry<Location.Info, String>> named = new ArrayList<>();
        List<Failure> failures = new ArrayList<>();
        for (Task task : tasks) {
            try {
                Location.Info input = new LocalFile(task.input()).info();
                if (input == null) {
                    failures.add(new Failure(task.input().toString(), "no such file"));
                } else {
                    named.add(Map.entry(input, task.output()));
                }
            } catch (IOException e) {
                throw new Refusal("cannot read '" + task.input() + "'", e);
            }
        }
        return Plan.of(named, failures, output);
    }

    /** A plan takes an input that is named twice for one, where here two makers would contend. */
    private Map<String, Task> byOutput(List<Task> tasks) throws Refusal {
        Map<String, Task> byOutput = new HashMap<>();
        for (Task task : tasks) {
            if (byOutput.put(task.output(), task) != null) {
                throw new Refusal("'" + task.input() + "' would write '" + folder.resolve(task.output()) + "' twice");
            }
        }
        return byOutput;
    }

    private record Run(Map<String, Task> tasks, OldOutputs old) implements Platform {
        @Override
        public Storage storage() {
            return Storage.LOCAL;
        }

        @Override
        public void run(Worker worker, List<Item> items, Consumer<Result> results) throws Refusal {
            Map<Preparation, Action> prepared = new HashMap<>();
            Map<Item, Action> actions = new HashMap<>();
            for (Item item : items) {
                Preparation maker =
                        Objects.requireNonNull(tasks.get(item.output())).maker();
                if (!prepared.containsKey(maker)) {
                    prepared.put(maker, maker.prepare());
                }
                actions.put(item, prepared.get(maker));
            }
            // The new outputs may be fewer, and after a failure the old ones would pass for new.
            old.delete(items);
            new Threads(Workers.COUNT, item -> Objects.requireNonNull(actions.get(item))).run(worker, items, results);
        }
    }
}
