package org.polymagick.cli;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.polymagick.batch.Refusal;
import org.polymagick.batch.cluster.Master;
import org.polymagick.batch.cluster.SparkHome;
import org.polymagick.batch.cluster.Submission;

/** Finds Spark and our driver for it. A checkout builds the driver when it is needed, and fetches a Spark if it has none. */
final class SparkSetup {
    private static final String DRIVER_JAR = "polymagick-spark.jar";

    private static final Build DRIVER = new Build(
            "building the driver for Spark",
            "integrations/spark",
            List.of("pom.xml", "batch/src/main", "integrations/spark/pom.xml", "integrations/spark/src/main"),
            List.of("-Dmaven.test.skip", "-Pspark", "-pl", "integrations/spark", "-am", "package"));

    private static final Build HOME = new Build(
            "fetching Spark, since SPARK_HOME is not set",
            "integrations/spark/home",
            List.of("integrations/spark/home/pom.xml"),
            List.of("-f", "integrations/spark/home/pom.xml", "clean", "package"));

    private SparkSetup() {}

    static Submission submission(Master master, Map<String, String> settings) throws Refusal {
        Installation installation = Installation.current();
        String given = System.getenv().getOrDefault("SPARK_HOME", "");
        if (installation == null) {
            throw new Refusal("--spark needs the launcher, which knows where the jars are");
        }
        Path root = installation.root();
        if (!installation.isCheckout() && !Files.exists(root.resolve(DRIVER_JAR))) {
            throw new Refusal(
                    "this archive has no driver for Spark; use a checkout, or make one with 'mvn package -Pspark'");
        } else if (!installation.isCheckout() && given.isEmpty()) {
            throw new Refusal("--spark needs Apache Spark 4; install it and set SPARK_HOME");
        }
        SparkHome home = SparkHome.at(given.isEmpty() ? HOME.renewedIn(root) : Path.of(given));
        Path driver = (installation.isCheckout() ? DRIVER.renewedIn(root) : root).resolve(DRIVER_JAR);
        return new Submission(home, master, driver, installation.jars().resolve("lib"), settings);
    }

    /** A run of Maven in the checkout. It writes {@code target/classpath} last, so one that was killed is made again. */
    private record Build(String doing, String module, List<String> sources, List<String> arguments) {
        /** The module's target folder, brought up to date. */
        Path renewedIn(Path root) throws Refusal {
            Path target = root.resolve(module).resolve("target");
            try {
                if (isStale(root, target)) {
                    try (FileChannel lock = FileChannel.open(root.resolve("cli/target/spark.lock"), CREATE, WRITE)) {
                        lock.lock();
                        if (isStale(root, target)) {
                            run(root, root.resolve("cli/target/spark.log"));
                        }
                    }
                }
                return target;
            } catch (IOException e) {
                throw new Refusal("cannot build " + module + " with Maven", e);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new Refusal("the build was interrupted");
            }
        }

        private boolean isStale(Path root, Path target) throws IOException {
            long built = target.resolve("classpath").toFile().lastModified();
            for (String source : sources) {
                try (Stream<Path> files = Files.walk(root.resolve(source))) {
                    if (files.anyMatch(file -> file.toFile().lastModified() > built)) {
                        return true;
                    }
                }
            }
            return false;
        }

        private void run(Path root, Path log) throws IOException, InterruptedException, Refusal {
            System.err.println("polymagick: " + doing + "...");
            List<String> command = new ArrayList<>(List.of("mvn", "-B", "-q"));
            command.addAll(arguments);
            ProcessBuilder maven = new ProcessBuilder(command).directory(root.toFile());
            if (maven.redirectErrorStream(true)
                            .redirectOutput(log.toFile())
                            .start()
                            .waitFor()
                    != 0) {
                throw new Refusal("Maven could not build " + module + "; its log is " + log);
            }
        }
    }
}
