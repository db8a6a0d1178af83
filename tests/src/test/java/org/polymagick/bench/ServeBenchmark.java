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
    private static final int SECONDS = 60;
    private static final int SAMPLES = 3;

    private final Contender worker;
    private final Path photo;

    private ServeBenchmark(Contender worker, Path photo) {
        this.worker = worker;
        this.photo = photo;
    }

    static void run(Path photo) throws IOException {
        Path site = Files.createTempDirectory("polymagick-benchmark");
        site.toFile().deleteOnExit();
        copy(photo, site.resolve("photo.jpg"));
        copy(Contender.ROOT.resolve("scripts-examples/web/thumbnail.groovy"), site.resolve("groovy.groovy"));
        copy(Contender.ROOT.resolve("scripts-examples/web/js/thumbnail.js"), site.resolve("js.js"));
        System.out.println(
                "| script | thumbnails a second | in process | share | errors | resident MiB after 0, 20, 40 and 60 s |\n"
                        + "| --- ".repeat(6) + "|");
        try (Contender worker = Contender.java("PolyMagick", "-Xmx1g")) {
            ServeBenchmark benchmark = new ServeBenchmark(worker, photo);
            benchmark.inProcess(Contender.CROWDED_WARM_UP_SECONDS);
            benchmark.serve(site, "groovy");
            benchmark.serve(site, "js");
        } catch (InterruptedException e) {
            throw new IOException(e);
        }
    }

    private static void copy(Path from, Path to) throws IOException {
        Files.copy(from, to).toFile().deleteOnExit();
    }

    private double inProcess(int seconds) throws IOException {
        List<Object> request = List.of("steady", Runtime.getRuntime().availableProcessors(), seconds, photo);
        return 1000 / worker.repeat(request, 0).get(0);
    }

    private void serve(Path site, String script) throws IOException, InterruptedException {
        Process server = new ProcessBuilder(
                        Contender.LAUNCHER.toString(),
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
            measure(script, address + script + "/photo.jpg", server);
        } finally {
            // It first answers the requests that wrk left, for which it needs the folder.
            server.toHandle().destroy();
            server.onExit().join();
        }
    }

    private void measure(String script, String address, Process server) throws IOException, InterruptedException {
        wrk(address, Contender.CROWDED_WARM_UP_SECONDS).waitFor();
        double before = inProcessBesideIdleServer();
        Process load = wrk(address, SECONDS);
        StringJoiner memory = new StringJoiner(", ");
        for (int i = 0; i <= SAMPLES; i++) {
            load.waitFor(i == 0 ? 0 : SECONDS / SAMPLES, TimeUnit.SECONDS);
            memory.add(Long.toString(Math.round(Contender.mebibytes(server, "VmRSS"))));
        }
        String report = new String(load.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        double alone = (before + inProcessBesideIdleServer()) / 2;
        double rate = Double.parseDouble(report.replaceFirst("(?s).*Requests/sec:\\s*(\\S+).*", "$1"));
        String errors = report.lines()
                .filter(line -> line.contains("errors") || line.contains("Non-2xx"))
                .map(String::strip)
                .collect(Collectors.joining("; "));
        System.out.printf(
                Locale.ROOT,
                "| %s | %.1f | %.1f | %.2f | %s | %s |%n",
                script,
                rate,
                alone,
                rate / alone,
                errors.isEmpty() ? "none" : errors,
                memory);
    }

    /** Waits first, so that the requests which {@code wrk} left behind do not slow the job in process. */
    private double inProcessBesideIdleServer() throws IOException, InterruptedException {
        TimeUnit.SECONDS.sleep(3);
        return inProcess(SECONDS / 3);
    }

    private static Process wrk(String address, int seconds) throws IOException {
        return new ProcessBuilder("wrk", "-t1", "-c32", "-d" + seconds + "s", address)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
    }
}
