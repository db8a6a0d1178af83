package org.polymagick.spark;

import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.FutureAction;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.SerializableConfiguration;
import org.polymagick.batch.Item;
import org.polymagick.batch.Listener;
import org.polymagick.batch.Platform;
import org.polymagick.batch.Recipe;
import org.polymagick.batch.Refusal;
import org.polymagick.batch.Result;
import org.polymagick.batch.Worker;
import org.polymagick.batch.cluster.SparkFailure;
import org.polymagick.batch.storage.Storage;
import scala.Tuple2;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/** Spark's executors as a batch's platform. It asks for them only once there is work, so a bad plan takes none. */
final class Cluster implements Platform {
    private static final String HADOOP_PREFIX = "spark.hadoop.";
    private static final long POLL_MILLIS = 100;
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(60);

    private final SparkConf settings;
    private final Recipe recipe;
    private final Listener listener;
    private final Storage storage;

    Cluster(SparkConf settings, Recipe recipe, Listener listener) {
        this.settings = settings;
        this.recipe = recipe;
        this.listener = listener;
        Configuration hadoop = new Configuration();
        for (Tuple2<String, String> setting : settings.getAllWithPrefix(HADOOP_PREFIX)) {
            hadoop.set(setting._1(), setting._2());
        }
        this.storage = HadoopFile.storage(hadoop);
    }

    @Override
    public Storage storage() {
        return storage;
    }

    @Override
    public void run(Worker worker, List<Item> items, Consumer<Result> results) throws Refusal {
        try (JavaSparkContext spark = start()) {
            requireAccepted(spark);
            BlockingQueue<List<Result>> arrived = new LinkedBlockingQueue<>();
            FutureAction<Boolean> job = submit(spark, worker, items, arrived);
            long start = System.nanoTime();
            boolean patient = true;
            while (!job.isCompleted() || !arrived.isEmpty()) {
                List<Result> share = arrived.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
                if (share != null) {
                    share.forEach(results);
                } else if (patient && System.nanoTime() - start > PATIENCE_NANOS) {
                    patient = false;
                    noteIfIdle(spark);
                }
            }
            if (job.value().get().isFailure()) {
                throw new SparkFailure(
                        "Spark gave up", job.value().get().failed().get());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Refusal("the batch was interrupted");
        }
    }

    private JavaSparkContext start() throws SparkFailure {
        settings.setIfMissing("spark.ui.enabled", "false");
        // Executors spell file names in UTF-8, and are under the limits and the policy that this process is.
        settings.setIfMissing("spark.executorEnv.LC_ALL", "C.UTF-8");
        for (Map.Entry<String, String> variable : System.getenv().entrySet()) {
            if (variable.getKey().matches("POLYMAGICK_(?!OPTS|TEMPORARY_PATH).*|MAGICK_.*_LIMIT")) {
                settings.setIfMissing("spark.executorEnv." + variable.getKey(), variable.getValue());
            }
        }
        try {
            return new JavaSparkContext(settings);
        } catch (Exception e) {
            // Scala throws checked exceptions without declaring them.
            throw new SparkFailure("cannot start on the Spark master '" + settings.get("spark.master") + "'", e);
        }
    }

    /** Where no standalone master has answered, Spark still gives a context, which has named itself and soon stops. */
    private static void requireAccepted(JavaSparkContext spark) throws Refusal {
        if (spark.master().startsWith("spark://") && spark.sc().applicationId().startsWith("spark-application-")) {
            throw new Refusal("no Spark master answers at '" + spark.master()
                    + "'; give the URL at the top of the master's web page, not that page's own");
        }
    }

    private FutureAction<Boolean> submit(
            JavaSparkContext spark, Worker worker, List<Item> items, BlockingQueue<List<Result>> arrived)
            throws SparkFailure {
        // Both the number of tasks and the work that a lost one wastes grow only with the root of the batch's size.
        int tasks = (int) Math.ceil(Math.sqrt(items.size()));
        tasks = Math.min(items.size(), Math.max(tasks, 4 * spark.defaultParallelism()));
        Share.Common common =
                new Share.Common(recipe, worker, new SerializableConfiguration(spark.hadoopConfiguration()));
        List<Object> partitions =
                IntStream.range(0, tasks).<Object>mapToObj(index -> index).toList();
        try {
            return spark.sc()
                    .submitJob(
                            spark.parallelize(items, tasks).rdd(),
                            new Share(spark.broadcast(common)),
                            CollectionConverters.asScala(partitions).toSeq(),
                            (index, share) -> {
                                arrived.add(share);
                                return BoxedUnit.UNIT;
                            },
                            () -> true);
        } catch (Exception e) {
            // An undeclared IOException would otherwise pass for one of the output folder.
            throw new SparkFailure("Spark did not take the batch", e);
        }
    }

    private void noteIfIdle(JavaSparkContext spark) {
        // The driver counts as one.
        if (!spark.isLocal() && spark.statusTracker().getExecutorInfos().length <= 1) {
            listener.waiting("Spark has given no executor yet; a worker needs free cores and spark.executor.memory");
        }
    }
}
