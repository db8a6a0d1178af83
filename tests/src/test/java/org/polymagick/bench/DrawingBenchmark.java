package org.polymagick.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Times many small calls, a montage and colour reduction beside PerlMagick, and prints a Markdown table. */
final class DrawingBenchmark {
    private DrawingBenchmark() {}

    static void run(Path photo) throws IOException {
        Path sheet = Files.createTempFile("polymagick-benchmark", ".jpg");
        Map<String, List<?>> jobs = new LinkedHashMap<>();
        jobs.put(
                "10,000 `Draw` calls",
                List.of("many", 10_000, "Draw", "primitive=circle", "points=$x,$y $X,$y", "fill=#ff000080"));
        jobs.put(
                "1,000 `Annotate` calls",
                List.of("many", 1000, "Annotate", "text=At $x,$y", "x=$x", "y=$Y", "pointsize=24", "fill=white"));
        jobs.put("`Quantize` to 256 colours", List.of("apply", "Quantize", "colors=256"));
        jobs.put("a montage of 100 photos", List.of("montage", photo, 100, sheet));
        System.out.println("| job | PolyMagick, ms | PerlMagick, ms | PolyMagick's share |\n| --- | --- | --- | --- |");
        try (Contender perl = Contender.perlMagick()) {
            perl.repeat(List.of("load", photo, "100%"), 0);
            for (Map.Entry<String, List<?>> job : jobs.entrySet()) {
                boolean montage = job.getValue().contains("montage");
                try (Contender ours = Contender.java("PolyMagick", montage ? "-Xmx128m" : "-Xmx512m")) {
                    ours.repeat(List.of("load", photo, montage ? "1%" : "100%"), 0);
                    ours.repeat(job.getValue(), 2000);
                    double ourTime = Contender.median(ours.repeat(job.getValue(), 2000));
                    double perlTime = Contender.median(perl.repeat(job.getValue(), 2000));
                    System.out.printf(
                            Locale.ROOT,
                            "| %s | %.0f | %.0f | %.2f |%n",
                            job.getKey(),
                            ourTime,
                            perlTime,
                            ourTime / perlTime);
                }
            }
        } finally {
            Files.delete(sheet);
        }
    }
}
