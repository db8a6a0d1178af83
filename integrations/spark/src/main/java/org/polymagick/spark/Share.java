package org.polymagick.spark;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.SparkFiles;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;
import org.polymagick.batch.Action;
import org.polymagick.batch.Item;
import org.polymagick.batch.Recipe;
import org.polymagick.batch.Result;
import org.polymagick.batch.Transcript;
import org.polymagick.batch.Worker;
import org.polymagick.batch.storage.Storage;
import org.polymagick.scripts.ScriptFailure;
import scala.collection.Iterator;
import scala.runtime.AbstractFunction1;

/** The task: an executor does some of a batch's items, one after another. */
final class Share extends AbstractFunction1<Iterator<Item>, List<Result>> implements Serializable {
    private static final long serialVersionUID = 1L;

    /** An executor serves one application, and so one script. */
    private static @Nullable Action compiled;

    /** What all tasks need, which goes to each executor once. */
    record Common(Recipe recipe, Worker worker, SerializableConfiguration hadoop) implements Serializable {}

    private final Broadcast<Common> broadcast;

    Share(Broadcast<Common> broadcast) {
        this.broadcast = broadcast;
    }

    @Override
    public List<Result> apply(Iterator<Item> items) {
        Common common = broadcast.value();
        Action action = action(common.recipe());
        Storage storage = HadoopFile.storage(common.hadoop().value());
        List<Result> results = new ArrayList<>();
        while (items.hasNext()) {
            results.add(common.worker().work(items.next(), storage, action));
            if (TaskContext.get().isInterrupted()) {
                throw new TaskKilledException();
            }
        }
        return results;
    }

    private static synchronized Action action(Recipe recipe) {
        if (compiled == null) {
            // What the launcher gives a JVM, and no more threads for a call than Spark gives a task.
            System.getProperties().putIfAbsent("java.awt.headless", "true");
            System.getProperties().putIfAbsent("polyglotimpl.AttachLibraryFailureAction", "ignore");
            @SuppressWarnings("deprecation") // Spark 4.0 lacks its successor.
            int cores = TaskContext.get().cpus();
            System.getProperties().putIfAbsent("polymagick.threads", Integer.toString(cores));
            Transcript.install();
            try {
                compiled = recipe.compileIn(newFolder());
            } catch (IOException | ScriptFailure e) {
                throw new IllegalStateException("an executor cannot load the script: " + e.getMessage(), e);
            }
        }
        return compiled;
    }

    /** It lies among the application's files, so Spark clears it away with those even after a kill. */
    static Path newFolder() throws IOException {
        return Files.createTempDirectory(
                Path.of(SparkFiles.getRootDirectory()).toAbsolutePath().normalize(), "polymagick-");
    }
}
