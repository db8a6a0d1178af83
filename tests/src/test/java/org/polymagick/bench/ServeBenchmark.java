package org.polymagick.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** The thumbnail service under {@code wrk}, beside the same job with no server and no script. */
final class ServeBenchmark {
    private static final Path ROOT = Path.of(System.getProperty("polymagick.root"));
    private static final int WARM_UP_SECONDS = 20;
    private static final int SECONDS = 60;
    private static final int SAMPLES = 3;

    private ServeBenchmark() {}

    static void run(Path photo) throws IOException {
        Path site = Files.createTempDirectory("polymagick-benchmark");
        site.toFile().deleteOnExit();
        copy(photo, site.resolve("photo.jpg"));
        copy(ROOT.resolve("scripts-examples/web/thumbnail.groovy"), site.resolve("groovy.groovy"));
        copy(ROOT.resolve("scripts-examples/web/js/thumbnail.js"), site.resolve("js.js"));
        double alone = inProcess(photo);
        System.out.println(
                "| script | thumbnails a second | share of in process | errors | resident MiB after 0, 20, 40 and 60 s |\n"
                        + "| --- ".repeat(5) + "|");
        System.out.printf(Locale.ROOT, "| none: in process | %.1f | | | |%n", alone);
        for (String script : List.of("groovy", "js")) {
            Process server = new ProcessBuilder(
                            ROOT.resolve("polymagick").toString(),
                            "serve",
                            site.toString(),
                            "--port",
                            "0",
                            "--access-log",
                            "/dev/null")
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            try {
                String address =
                        server.inputReader(StandardCharsets.UTF_8).readLine().replaceFirst(".* at ", "");
                measure(script, address + script + "/photo.jpg", server, alone);
            } catch (InterruptedException e) {
                throw new IOException(e);
            } finally {
                // It first answers the requests that wrk left, for which it needs the folder.
                server.toHandle().destroy();
                server.onExit().join();
            }
        }
    }

    private static void copy(Path from, Path to) throws IOException {
        Files.copy(from, to).toFile().deleteOnExit();
    }

    private static double inProcess(Path photo) throws IOException {
        try (Contender worker = Contender.java("PolyMagick", "-Xmx1g")) {
            List<Object> request =
                    List.of("steady", Runtime.getRuntime().availableProcessors(), WARM_UP_SECONDS, photo);
            worker.repeat(request, 0);
            return 1000 / worker.repeat(request, 0).get(0);
        }
    }

    private static void measure(String script, String address, Process server, double alone)
            throws IOException, InterruptedException {
        wrk(address, WARM_UP_SECONDS).waitFor();
        Process load = wrk(address, SECONDS);
        StringJoiner memory = new StringJoiner(", ");
        for (int i = 0; i <= SAMPLES; i++) {
            load.waitFor(i == 0 ? 0 : SECONDS / SAMPLES, TimeUnit.SECONDS);
            memory.add(Long.toString(Math.round(Contender.mebibytes(server, "VmRSS"))));
        }
        String report = new String(load.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        double rate = Double.parseDouble(report.replaceFirst("(?s).*Requests/sec:\\s*(\\S+).*", "$1"));
        String errors = report.lines()
                .filter(line -> line.contains("errors") || line.contains("Non-2xx"))
                .map(String::strip)
                .collect(Collectors.joining("; "));
        System.out.printf(
                Locale.ROOT,
                "| %s | %.1f | %.2f | %s | %s |%n",
                script,
                rate,
                rate / alone,
                errors.isEmpty() ? "none" : errors,
                memory);
    }

    private static Process wrk(String address, int seconds) throws IOException {
        return new ProcessBuilder("wrk", "-t1", "-c32", "-d" + seconds + "s", address)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
    }
}
