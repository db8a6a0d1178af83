package org.polymagick.batch.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.polymagick.batch.Refusal;

/** An installation of Spark: a distribution, or only its {@code jars}. */
public final class SparkHome {
    private static final Pattern CORE = Pattern.compile("spark-core_([\\d.]+)-((\\d{1,3})\\..*)\\.jar");
    private static final int OLDEST_MAJOR = 4;

    private final Path folder;
    private final String scalaVersion;

    private SparkHome(Path folder, String scalaVersion) {
        this.folder = folder;
        this.scalaVersion = scalaVersion;
    }

    public static SparkHome at(Path folder) throws Refusal {
        for (String name :
                Objects.requireNonNullElse(folder.resolve("jars").toFile().list(), new String[0])) {
            Matcher core = CORE.matcher(name);
            if (core.matches() && Integer.parseInt(core.group(3)) < OLDEST_MAJOR) {
                throw new Refusal("'" + folder + "' holds Spark " + core.group(2) + "; set SPARK_HOME to Spark "
                        + OLDEST_MAJOR + " or later");
            } else if (core.matches()) {
                return new SparkHome(folder.toAbsolutePath(), core.group(1));
            }
        }
        throw new Refusal(
                "there is no Spark in '" + folder + "'; set SPARK_HOME to the folder that holds its jars folder");
    }

    /** What the site's spark-defaults.conf gives that setting, or null. */
    @Nullable
    String defaultOf(String key) throws IOException {
        String given = System.getenv("SPARK_CONF_DIR");
        Path file = (given != null ? Path.of(given) : folder.resolve("conf")).resolve("spark-defaults.conf");
        Properties defaults = new Properties();
        if (Files.isRegularFile(file)) {
            try (Reader in = new InputStreamReader(Files.newInputStream(file), UTF_8)) {
                defaults.load(in);
            }
        }
        return defaults.getProperty(key);
    }

    /** Gives the builder the command and the environment of {@code spark-submit} with those arguments. */
    void submitting(List<String> arguments, ProcessBuilder builder) throws IOException, InterruptedException {
        builder.environment().put("SPARK_HOME", folder.toString());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().putIfAbsent("SPARK_SCALA_VERSION", scalaVersion);
        // A distribution's script also reads the site's spark-env.sh.
        Path script = folder.resolve("bin/spark-submit");
        if (File.separatorChar == '/' && Files.isExecutable(script)) {
            builder.command(joined(List.of(script.toString()), arguments));
        } else {
            builder.command(commandFor(arguments, builder));
        }
    }

    /**
     * Asks Spark's launcher, as that script does, since it knows the class path and the {@code --add-opens} of its release.
     * It prints a line that ends in a zero byte, and then the words, each of which does too.
     */
    private List<String> commandFor(List<String> arguments, ProcessBuilder builder)
            throws IOException, InterruptedException {
        List<String> launcher = List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dfile.encoding=UTF-8",
                "-cp",
                folder.resolve("jars") + File.separator + "*",
                "org.apache.spark.launcher.Main",
                "org.apache.spark.deploy.SparkSubmit");
        Process process = builder.command(joined(launcher, arguments)).start();
        String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
        int start = printed.indexOf("\0\n");
        if (process.waitFor() != 0 || start < 0) {
            throw new IOException("its launcher gave no command");
        }
        return List.of(printed.substring(start + 2).split("\0"));
    }

    private static List<String> joined(List<String> first, List<String> second) {
        List<String> all = new ArrayList<>(first);
        all.addAll(second);
        return all;
    }
}
