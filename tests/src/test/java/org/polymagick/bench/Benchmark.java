package org.polymagick.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Times whole jobs, from file to file, for PolyMagick and its peers in turn, and prints a Markdown table. */
public final class Benchmark {
    private static final int QUALITY = 80;
    private static final int ROUNDS = 5;
    private static final double WARM_UP_MILLIS = 5000;
    private static final double ROUND_MILLIS = 600;

    private record Task(String title, String method, String photo, int width, int height) {
        String extension() {
            return photo.substring(photo.lastIndexOf('.'));
        }
    }

    private static final List<Task> TASKS = List.of(
            new Task("6 MP JPEG to 720x588", "Resize", "bench-6mp.jpg", 720, 588),
            new Task("16 MP JPEG to a 400x400 thumbnail", "Thumbnail", "camera-large.jpg", 400, 400),
            new Task("3 MP RGBA PNG to 720x588", "Resize", "bench-rgba.png", 720, 588));

    private Benchmark() {}

    public static void main(String[] arguments) throws IOException {
        if (arguments.length > 1 && arguments[1].equals("operators")) {
            OperatorBenchmark.run(
                    Path.of(arguments[0], "bench-6mp.jpg"), Pattern.compile(arguments.length > 2 ? arguments[2] : ""));
            return;
        } else if (arguments.length == 2 && arguments[1].equals("drawing")) {
            DrawingBenchmark.run(Path.of(arguments[0], "bench-6mp.jpg"));
            return;
        } else if (arguments.length == 2 && arguments[1].equals("webp")) {
            WebpBenchmark.run(Path.of(arguments[0]));
            return;
        } else if (arguments.length != 1) {
            System.err.println("usage: tests/benchmark PHOTOS [operators [REGEX] | drawing | webp]");
            System.exit(2);
        }
        Path scratch = Files.createTempDirectory("polymagick-benchmark");
        scratch.toFile().deleteOnExit();
        try (Contender ours = Contender.java("PolyMagick", "-Xmx64m");
                Contender sharp = Contender.sharp();
                Contender perl = Contender.perlMagick();
                Contender thumbnailator = Contender.java("Thumbnailator", "-Xmx1g")) {
            System.out.println(
                    "| job | library | ms | PolyMagick's share | bytes | error |\n| --- | --- | --- | --- | --- | --- |");
            for (Task task : TASKS) {
                compare(task, Path.of(arguments[0], task.photo()), scratch, List.of(ours, sharp, perl, thumbnailator));
            }
        }
    }

    private static void compare(Task task, Path photo, Path scratch, List<Contender> contenders) throws IOException {
        Function<Contender, Path> output = contender -> scratch.resolve(contender.name() + task.extension());
        Map<Contender, List<Double>> times = new LinkedHashMap<>();
        // Round 0 warms up. Taking turns spreads any disturbance over all the contenders.
        for (int round = 0; round <= ROUNDS; round++) {
            for (Contender contender : contenders) {
                List<?> request = List.of(
                        "fit", task.method(), photo, output.apply(contender), task.width(), task.height(), QUALITY);
                List<Double> taken = contender.repeat(request, round == 0 ? WARM_UP_MILLIS : ROUND_MILLIS);
                times.computeIfAbsent(contender, key -> new ArrayList<>()).addAll(round == 0 ? List.of() : taken);
            }
        }
        ExactResize exact = new ExactResize(photo);
        double ours = Contender.median(times.get(contenders.get(0)));
        for (Contender contender : contenders) {
            Path file = output.apply(contender);
            double median = Contender.median(times.get(contender));
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %s | %.1f | %.2f | %d | %.2f |%n",
                    contender.equals(contenders.get(0)) ? task.title() : "",
                    contender.name(),
                    median,
                    ours / median,
                    Files.size(file),
                    exact.errorOf(file));
            Files.delete(file);
        }
    }
}
