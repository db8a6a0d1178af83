package org.polymagick.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Runs the benchmark that the arguments name. */
public final class Benchmark {
    private static final String USAGE =
            "usage: tests/benchmark PHOTOS [(warm | process | loops | operators) [REGEX] | drawing | webp | scaling | serve | studio | batch]";

    private Benchmark() {}

    public static void main(String[] arguments) throws IOException {
        if (arguments.length == 0) {
            refuse();
        }
        Path photos = Path.of(arguments[0]);
        Pattern wanted = Pattern.compile(arguments.length > 2 ? arguments[2] : "");
        System.out.println(
                "JDK " + Runtime.version() + ", " + Runtime.getRuntime().availableProcessors() + " cores\n");
        switch (arguments.length > 1 ? arguments[1] : "") {
            case "" -> {
                WarmBenchmark.run(photos, wanted, true);
                System.out.println();
                ProcessBenchmark.run(photos, wanted);
            }
            case "process" -> ProcessBenchmark.run(photos, wanted);
            case "warm" -> WarmBenchmark.run(photos, wanted, false);
            case "loops" -> LoopBenchmark.run(wanted);
            case "operators" -> OperatorBenchmark.run(photos.resolve("bench-6mp.jpg"), wanted);
            case "drawing" -> DrawingBenchmark.run(photos.resolve("bench-6mp.jpg"));
            case "scaling" -> ScalingBenchmark.run(photos.resolve("bench-6mp.jpg"));
            case "serve" -> ServeBenchmark.run(photos.resolve("bench-6mp.jpg"));
            case "webp" -> WebpBenchmark.run(photos);
            case "studio" -> StudioBenchmark.run(photos.resolve("camera-large.jpg"));
            case "batch" -> BatchBenchmark.run(photos.resolve("bench-6mp.jpg"));
            default -> refuse();
        }
    }

    private static void refuse() {
        System.err.println(USAGE);
        System.exit(2);
    }
}
