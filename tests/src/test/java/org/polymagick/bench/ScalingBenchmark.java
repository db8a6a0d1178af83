package org.polymagick.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.polymagick.Magick;

/** How time and memory grow with the picture: the same jobs on a photo that is repeated to ten times the pixels. */
final class ScalingBenchmark {
    private static final List<String> SIZES = List.of("4000x2500", "12650x7905", "4000x25000", "40000x2500");
    private static final String HEAP = "-Xmx128m";

    /** Long enough for the engine to change to its vector loops, and for the JIT to compile their callers anew. */
    private static final int WARM_UP_MILLIS = 18_000;

    /** The sizes take turns of about one length, since a shared machine changes its speed from second to second. */
    private static final int ROUNDS = 7;

    private static final int TURN_MILLIS = 1000;

    /** A request of a {@link Contender}, whose first field follows the files and the quality. */
    private record Job(String title, String format, String request, List<Object> fields) {}

    private static final List<Job> JOBS = List.of(
            new Job("JPEG to JPEG", "jpg", "convert", List.of()),
            new Job("PNG to JPEG", "png", "convert", List.of()),
            new Job("blur with sigma 5", "jpg", "blur", List.of(5)),
            new Job("shave, resize and sharpen", "jpg", "chain", List.of(100, 90)),
            new Job("rotate by 90 degrees", "jpg", "rotate", List.of(90)));

    private ScalingBenchmark() {}

    static void run(Path photo) throws IOException {
        Path folder = Files.createTempDirectory("polymagick-benchmark");
        folder.toFile().deleteOnExit();
        for (String size : SIZES) {
            Magick tiled = Magick.open("tile:" + Magick.literal(photo.toString()), Map.of("size", size, "depth", 8));
            tiled.write(file(folder, size + ".jpg"), Map.of("quality", 85));
            tiled.write(file(folder, size + ".png"), Map.of("quality", 14));
        }
        System.out.println("| job | " + SIZES.get(0) + ", ms | peak MiB | same shape | peak MiB | higher | peak MiB"
                + " | wider | peak MiB |\n" + "| --- ".repeat(9) + "|");
        for (Job job : JOBS) {
            report(job, folder);
        }
    }

    private static Path file(Path folder, String name) {
        folder.resolve(name).toFile().deleteOnExit();
        return folder.resolve(name);
    }

    /** Each size has a process of its own, so that its peak memory is its own. */
    private static void report(Job job, Path folder) throws IOException {
        try (Contender small = Contender.java("PolyMagick", HEAP);
                Contender alike = Contender.java("PolyMagick", HEAP);
                Contender high = Contender.java("PolyMagick", HEAP);
                Contender wide = Contender.java("PolyMagick", HEAP)) {
            List<Contender> workers = List.of(small, alike, high, wide);
            for (Contender worker : workers) {
                worker.repeat(request(job, folder, SIZES.get(0)), WARM_UP_MILLIS);
            }
            List<List<Double>> figures =
                    SIZES.stream().<List<Double>>map(size -> new ArrayList<>()).toList();
            for (int round = 0; round < ROUNDS; round++) {
                double standard = turn(small, request(job, folder, SIZES.get(0)));
                figures.get(0).add(standard);
                for (int i = 1; i < SIZES.size(); i++) {
                    figures.get(i).add(turn(workers.get(i), request(job, folder, SIZES.get(i))) / standard);
                }
            }
            System.out.print("| " + job.title() + " |");
            for (int i = 0; i < SIZES.size(); i++) {
                System.out.printf(
                        Locale.ROOT,
                        i == 0 ? " %.0f | %.0f |" : " %.1f | %.0f |",
                        Contender.median(figures.get(i)),
                        workers.get(i).peakMebibytes());
            }
            System.out.println();
        }
    }

    /** The mean, since a long run has its share of pauses in it too. */
    private static double turn(Contender worker, List<Object> request) throws IOException {
        return worker.repeat(request, TURN_MILLIS).stream()
                .mapToDouble(Double::doubleValue)
                .average()
                .orElseThrow();
    }

    private static List<Object> request(Job job, Path folder, String size) {
        List<Object> request = new ArrayList<>(
                List.of(job.request(), folder.resolve(size + "." + job.format()), file(folder, "out.jpg"), 80));
        request.addAll(job.fields());
        return request;
    }
}
