package org.polymagick.bench;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.polymagick.Magick;
import org.polymagick.web.internal.studio.Pictures;
import org.polymagick.web.internal.studio.Studio;

/** How long the Studio takes to show a changed parameter, beside a script that applies the operator and writes a JPEG. */
final class StudioBenchmark {
    private static final int WARM_UPS = 3;
    private static final int RUNS = 5;
    private static final String FITTED = "\"across\": 1200, \"down\": 900";
    private static final String CLOSE = "\"part\": {\"x\": 1500, \"y\": 1200, \"width\": 1200, \"height\": 900}";

    /** The value grows a little on each run, so that no result is known already. */
    private record Job(String operator, String parameter, double value) {}

    private static final List<Job> JOBS = List.of(
            new Job("Gamma", "gamma", 1.6),
            new Job("Modulate", "saturation", 130),
            new Job("Blur", "sigma", 2),
            new Job("Swirl", "degrees", 120));

    private interface Work {
        void run() throws IOException, InterruptedException;
    }

    private final HttpClient client = HttpClient.newHttpClient();
    private final Path photo;
    private final URI view;

    private StudioBenchmark(Path photo, URI view) {
        this.photo = photo;
        this.view = view;
    }

    static void run(Path photo) throws IOException {
        Pictures pictures = new Pictures();
        pictures.open(photo.toString());
        System.out.println("| operator | script, ms | draft | then in full | at 100% |\n" + "| --- ".repeat(5) + "|");
        try (Studio studio = new Studio(pictures, 0)) {
            JOBS.forEach(new StudioBenchmark(photo, studio.address().resolve("api/view"))::report);
        }
    }

    private void report(Job job) {
        double[][] millis = new double[4][RUNS];
        for (int run = -WARM_UPS; run < RUNS; run++) {
            double value = job.value() * (1 + run / 100.0);
            int at = Math.max(0, run);
            millis[0][at] =
                    time(() -> ((Magick) Magick.open(photo).mogrify(job.operator(), Map.of(job.parameter(), value)))
                            .imageToBlob("jpg"));
            millis[1][at] = time(() -> look(job, value, FITTED + ", \"isDraft\": true"));
            millis[2][at] = time(() -> look(job, value, FITTED));
            millis[3][at] = time(() -> look(job, value * 1.001, CLOSE));
        }
        double[] medians = Arrays.stream(millis)
                .mapToDouble(runs -> Arrays.stream(runs).sorted().toArray()[RUNS / 2])
                .toArray();
        System.out.printf(Locale.ROOT, "| %s | %.0f |", job.operator(), medians[0]);
        Arrays.stream(medians)
                .skip(1)
                .forEach(median -> System.out.printf(Locale.ROOT, " %.2f |", median / medians[0]));
        System.out.println();
    }

    private void look(Job job, double value, String how) throws IOException, InterruptedException {
        String step = "{\"operator\": \"" + job.operator() + "\", \"values\": {\"" + job.parameter() + "\": \"" + value
                + "\"}}";
        String body = "{\"recipe\": {\"picture\": 1, \"steps\": [" + step + "]}, " + how + "}";
        HttpRequest request = HttpRequest.newBuilder(view)
                .POST(HttpRequest.BodyPublishers.ofString(body))
                .build();
        int status =
                client.send(request, HttpResponse.BodyHandlers.discarding()).statusCode();
        if (status != 200) {
            throw new IOException("the Studio answered " + status);
        }
    }

    private static double time(Work work) {
        long start = System.nanoTime();
        try {
            work.run();
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
        return (System.nanoTime() - start) / 1e6;
    }
}
