package org.polymagick.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Times whole jobs, from file to file, in warm processes of PolyMagick and its peers, and prints a Markdown table. */
final class WarmBenchmark {
    private static final int QUALITY = 80;
    private static final int SIGMA = 5;
    private static final int MARGIN = 100;
    private static final int PERCENT = 90;
    private static final int ROUNDS = 7;
    private static final double ROUND_MILLIS = 400;
    private static final double WARM_UP_MILLIS = 1000;

    /** Long enough for the change to vector loops, and for compiling what calls them. */
    private static final double JVM_WARM_UP_MILLIS = 20_000;

    /** Makes the exact result at the size that a contender chose. */
    private interface Recipe {
        ExactPicture make(ExactPicture photo, int width, int height);
    }

    /** A request of {@link Contender}'s without its files and quality, and how many of it run at a time. */
    private record Task(String title, String photo, int lanes, Recipe exact, List<?> request) {
        List<?> request(Path photos, Path output) {
            return Stream.of(
                            lanes == 1 ? List.of() : List.of("crowd", lanes),
                            List.of(request.get(0), photos.resolve(photo), output, QUALITY),
                            request.subList(1, request.size()))
                    .flatMap(List::stream)
                    .toList();
        }
    }

    private static final List<?> FIT = List.of("fit", "Resize", 720, 588);
    private static final List<Task> TASKS = List.of(
            new Task("6 MP JPEG to 720x588", "bench-6mp.jpg", 1, ExactPicture::lanczos, FIT),
            new Task(
                    "16 MP JPEG to a 400x400 thumbnail",
                    "camera-large.jpg",
                    1,
                    ExactPicture::lanczos,
                    List.of("fit", "Thumbnail", 400, 400)),
            new Task("3 MP RGBA PNG to 720x588", "bench-rgba.png", 1, ExactPicture::lanczos, FIT),
            new Task(
                    "6 MP JPEG blurred with sigma 5",
                    "bench-6mp.jpg",
                    1,
                    (photo, width, height) -> photo.blurred(SIGMA),
                    List.of("blur", SIGMA)),
            new Task(
                    "16 MP JPEG shaved, resized and sharpened",
                    "camera-large.jpg",
                    1,
                    (photo, width, height) ->
                            photo.shaved(MARGIN).triangle(width, height).sharpened(),
                    List.of("chain", MARGIN, PERCENT)),
            new Task("the first job, eight at a time", "bench-6mp.jpg", 8, ExactPicture::lanczos, FIT));

    private WarmBenchmark() {}

    /** Runs the jobs whose titles hold {@code wanted}, beside sharp or beside every peer that can do them. */
    static void run(Path photos, Pattern wanted, boolean allPeers) throws IOException {
        System.out.println("| job | library | ms | PolyMagick's share | bytes | error | peak MiB |");
        System.out.println("| --- | --- | --- | --- | --- | --- | --- |");
        for (Task task : TASKS) {
            if (wanted.matcher(task.title()).find()) {
                run(task, photos, allPeers && task.lanes() == 1);
            }
        }
    }

    /** Each job gets new processes, so that their peak memory is its own. */
    private static void run(Task task, Path photos, boolean allPeers) throws IOException {
        Path scratch = Files.createTempDirectory("polymagick-benchmark");
        List<Contender> contenders = new ArrayList<>();
        try {
            contenders.add(Contender.java("PolyMagick", task.lanes() == 1 ? "-Xmx64m" : "-Xmx128m"));
            contenders.add(Contender.sharp());
            if (allPeers) {
                contenders.add(Contender.perlMagick());
            }
            if (allPeers && task.request().contains("fit")) {
                contenders.add(Contender.java("Thumbnailator", "-Xmx1g"));
            }
            report(task, photos, scratch, times(task, photos, scratch, contenders));
        } finally {
            contenders.forEach(Contender::close);
            try (Stream<Path> files = Files.list(scratch)) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(scratch);
        }
    }

    private static Path output(Task task, Path scratch, Contender contender) {
        return scratch.resolve(
                contender.name() + task.photo().substring(task.photo().lastIndexOf('.')));
    }

    private static Map<Contender, List<Double>> times(Task task, Path photos, Path scratch, List<Contender> contenders)
            throws IOException {
        Map<Contender, List<Double>> times = new LinkedHashMap<>();
        double jvmWarmUp = task.lanes() == 1 ? JVM_WARM_UP_MILLIS : 1000.0 * Contender.CROWDED_WARM_UP_SECONDS;
        for (Contender contender : contenders) {
            contender.repeat(
                    task.request(photos, output(task, scratch, contender)),
                    contender.isJava() ? jvmWarmUp : WARM_UP_MILLIS);
            times.put(contender, new ArrayList<>());
        }
        // Taking turns spreads any disturbance over all the contenders.
        for (int round = 0; round < ROUNDS; round++) {
            for (Contender contender : contenders) {
                List<?> request = task.request(photos, output(task, scratch, contender));
                times.get(contender).addAll(contender.repeat(request, ROUND_MILLIS));
            }
        }
        return times;
    }

    private static void report(Task task, Path photos, Path scratch, Map<Contender, List<Double>> times)
            throws IOException {
        ExactPicture photo = ExactPicture.of(photos.resolve(task.photo()));
        Contender ours = times.keySet().iterator().next();
        for (Contender contender : times.keySet()) {
            Path file = output(task, scratch, contender);
            ExactPicture result = ExactPicture.of(file);
            double median = Contender.median(times.get(contender));
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %s | %.1f | %.2f | %d | %.2f | %.0f |%n",
                    contender.equals(ours) ? task.title() : "",
                    contender.name(),
                    median,
                    Contender.median(times.get(ours)) / median,
                    Files.size(file),
                    task.exact().make(photo, result.width(), result.height()).errorOf(result),
                    contender.peakMebibytes());
        }
    }
}
