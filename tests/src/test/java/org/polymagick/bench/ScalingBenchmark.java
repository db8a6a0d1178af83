package org.polymagick.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.polymagick.Magick;

/** How time and memory grow with the picture: the same jobs on a photo that is repeated to ten times the pixels. */
final class ScalingBenchmark {
    private static final String SMALL = "4000x2500";
    private static final List<String> LARGE = List.of("4000x25000", "40000x2500");
    private static final String HEAP = "-Xmx128m";

    /** Long enough for the engine to change to its vector loops, so that all sizes are measured with them. */
    private static final int WARM_UP_MILLIS = 7000;

    private static final int MEASURING_MILLIS = 5000;

    /** A request of a {@link Contender}, whose first field follows the files and the quality. */
    private record Job(String title, String format, String request, List<Object> fields) {}

    private static final List<Job> JOBS = List.of(
            new Job("JPEG to JPEG", "jpg", "convert", List.of()),
            new Job("PNG to JPEG", "png", "convert", List.of()),
            new Job("blur with sigma 5", "jpg", "blur", List.of(5)),
            new Job("shave, resize and sharpen", "jpg", "chain", List.of(100, 90)),
            new Job("rotate by 90 degrees", "jpg", "rotate", List.of(90)));

    private record Cost(double millis, double mebibytes) {}

    private ScalingBenchmark() {}

    static void run(Path photo) throws IOException {
        Path folder = Files.createTempDirectory("polymagick-benchmark");
        folder.toFile().deleteOnExit();
        for (String size : Stream.concat(Stream.of(SMALL), LARGE.stream()).toList()) {
            Magick tiled = Magick.open("tile:" + Magick.literal(photo.toString()), Map.of("size", size, "depth", 8));
            tiled.write(file(folder, size + ".jpg"), Map.of("quality", 85));
            tiled.write(file(folder, size + ".png"), Map.of("quality", 14));
        }
        System.out.println("| job | " + SMALL + ", ms | peak MiB | ten times as high, times as long | peak MiB"
                + " | ten times as wide, times as long | peak MiB |\n" + "| --- ".repeat(7) + "|");
        for (Job job : JOBS) {
            Cost small = cost(job, folder, SMALL);
            System.out.printf(Locale.ROOT, "| %s | %.0f | %.0f |", job.title(), small.millis(), small.mebibytes());
            for (String size : LARGE) {
                Cost large = cost(job, folder, size);
                System.out.printf(Locale.ROOT, " %.1f | %.0f |", large.millis() / small.millis(), large.mebibytes());
            }
            System.out.println();
        }
    }

    private static Path file(Path folder, String name) {
        folder.resolve(name).toFile().deleteOnExit();
        return folder.resolve(name);
    }

    /** Each size has a process of its own, so that its peak memory is its own. */
    private static Cost cost(Job job, Path folder, String size) throws IOException {
        try (Contender worker = Contender.java("PolyMagick", HEAP)) {
            worker.repeat(request(job, folder, SMALL), WARM_UP_MILLIS);
            double millis = Contender.median(worker.repeat(request(job, folder, size), MEASURING_MILLIS));
            return new Cost(millis, worker.peakMebibytes());
        }
    }

    private static List<Object> request(Job job, Path folder, String size) {
        List<Object> request = new ArrayList<>(
                List.of(job.request(), folder.resolve(size + "." + job.format()), file(folder, "out.jpg"), 80));
        request.addAll(job.fields());
        return request;
    }
}
