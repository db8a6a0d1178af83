package org.polymagick.batch.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.polymagick.batch.Listener;
import org.polymagick.batch.Refusal;
import org.polymagick.batch.Report;
import org.polymagick.internal.file.Causes;

/**
 * A batch as a Spark application, whose driver runs on this machine.
 *
 * @param driver the jar of {@code integrations/spark}
 * @param libraries the folder of the jars that it needs
 * @param settings the user's own for Spark
 */
public record Submission(SparkHome home, Master master, Path driver, Path libraries, Map<String, String> settings) {
    private static final String MAIN_CLASS = "org.polymagick.spark.Driver";

    /** Spark's logging must be the only one, and no executor needs the command line or the web server. */
    private static final Pattern NOT_SENT =
            Pattern.compile("(slf4j|commons-logging|jetty|jline|picocli|progressbar|polymagick-web)-.*");

    private static final Set<String> FIXED = Set.of("spark.master", "spark.submit.deployMode", "spark.serializer");

    /** How {@code spark-submit} and the JVM say why they stop. */
    private static final Pattern COMPLAINT = Pattern.compile("(?:Exception in thread \\S+ (?:\\S+: )?|Error: )(.+)");

    /** Refuses a setting that Spark would pass over, or with which no batch can run. */
    public static void check(Map<String, String> settings) throws Refusal {
        for (String key : settings.keySet()) {
            if (!key.startsWith("spark.")) {
                throw new Refusal("'" + key + "' is no setting of Spark's; Hadoop's follow 'spark.hadoop.'");
            } else if (FIXED.contains(key)) {
                throw new Refusal("a batch sets '" + key + "' itself; leave it out");
            }
        }
    }

    /** Spark's log is kept only where the batch as a whole goes wrong in it, and the message then names it. */
    public Report run(Order order, Listener listener) throws Refusal {
        Path log;
        try {
            log = Files.createTempFile("polymagick-spark-", ".log");
        } catch (IOException e) {
            throw new Refusal("cannot make a temporary file for Spark's log", e);
        }
        String seeLog = "; Spark's log is " + log;
        try {
            Report report = drive(order, listener, log);
            if (report.interruption() != null) {
                return report.interruptedBy(report.interruption() + seeLog);
            }
            log.toFile().delete();
            return report;
        } catch (SparkFailure e) {
            throw new Refusal(e.getMessage() + seeLog);
        } catch (Refusal e) {
            log.toFile().delete();
            throw e;
        } catch (IOException e) {
            throw new Refusal("Spark stopped: " + complaintIn(log, Causes.of(e)) + seeLog);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Refusal("the batch was interrupted");
        }
    }

    private Report drive(Order order, Listener listener, Path log) throws IOException, InterruptedException, Refusal {
        ProcessBuilder builder = new ProcessBuilder().redirectError(ProcessBuilder.Redirect.appendTo(log.toFile()));
        if (master.isOnThisMachine()) {
            builder.environment().putIfAbsent("SPARK_LOCAL_IP", "127.0.0.1");
            builder.environment()
                    .putIfAbsent("SPARK_LOCAL_HOSTNAME", builder.environment().get("SPARK_LOCAL_IP"));
        }
        home.submitting(arguments(), builder);
        Process process = builder.start();
        DriverPipe pipe = new DriverPipe(process.getInputStream(), process.getOutputStream());
        try {
            pipe.send(order);
            Report report = pipe.relay(listener);
            if (report == null) {
                throw new IOException("its driver ended with status " + process.waitFor());
            }
            return report;
        } finally {
            // The driver stops when its input ends, as it also does if this process is killed.
            process.getInputStream().close();
            process.getOutputStream().close();
            process.waitFor();
        }
    }

    private List<String> arguments() throws IOException {
        List<String> words = new ArrayList<>(List.of("--master", master.toString(), "--class", MAIN_CLASS));
        Map<String, String> all = new LinkedHashMap<>(ownSettings());
        all.putAll(settings);
        all.forEach((key, value) -> words.addAll(List.of("--conf", key + "=" + value)));
        try (Stream<Path> files = Files.list(libraries)) {
            String ours = files.filter(file -> file.toString().endsWith(".jar"))
                    .filter(jar ->
                            !NOT_SENT.matcher(String.valueOf(jar.getFileName())).matches())
                    .sorted()
                    .map(Submission::url)
                    .collect(Collectors.joining(","));
            // The option would take the place of the user's or the site's setting.
            String theirs = settings.getOrDefault("spark.jars", home.defaultOf("spark.jars"));
            words.addAll(List.of("--jars", theirs == null ? ours : ours + "," + theirs.strip(), url(driver)));
        }
        return words;
    }

    /** These overrule a site's defaults. */
    private Map<String, String> ownSettings() {
        Map<String, String> own = new LinkedHashMap<>();
        own.put("spark.app.name", "PolyMagick");
        own.put("spark.submit.deployMode", "client");
        // Kryo cannot make records.
        own.put("spark.serializer", "org.apache.spark.serializer.JavaSerializer");
        // It bounds the sum over all tasks, but a batch takes each task's results as they come.
        own.put("spark.driver.maxResultSize", "0");
        // Of the libraries that both have, our classes get our releases and Spark's get its own. An executor inside the
        // driver shares objects with it, so it must not load our classes a second time.
        own.put("spark.driver.userClassPathFirst", "true");
        own.put("spark.executor.userClassPathFirst", Boolean.toString(!master.isInProcess()));
        return own;
    }

    private static String url(Path jar) {
        return jar.toUri().toString().replace(",", "%2C");
    }

    private static String complaintIn(Path log, String orElse) {
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(Files.newInputStream(log), UTF_8))) {
            return lines.lines()
                    .map(COMPLAINT::matcher)
                    .filter(Matcher::matches)
                    .map(complaint -> complaint.group(1))
                    .findFirst()
                    .orElse(orElse);
        } catch (IOException e) {
            return orElse;
        }
    }
}
