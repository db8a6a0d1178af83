package org.polymagick.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Times each call of {@code peers/operators.txt} on a decoded photo, beside PerlMagick, and prints a Markdown table. */
final class OperatorBenchmark {
    /** The size to fall back to, which has a sixteenth of the pixels. */
    private static final String SMALL = "25%";

    private static final double LONGEST_MILLIS = 10_000;
    private static final double WARM_UP_MILLIS = 500;
    private static final double MEASURE_MILLIS = 300;

    private OperatorBenchmark() {}

    static void run(Path photo, Pattern wanted) throws IOException {
        List<List<String>> calls = Files.readAllLines(Contender.PEERS.resolve("operators.txt")).stream()
                .filter(line -> !line.startsWith("#") && wanted.matcher(line).lookingAt())
                .map(line -> List.of(("apply " + line).split(" ", -1)))
                .toList();
        try (Contender ours = Contender.java("PolyMagick", "-Xmx2g");
                Contender perl = Contender.perlMagick();
                Contender scout = Contender.perlMagick()) {
            scout.repeat(List.of("load", photo, SMALL), 0);
            System.out.println(
                    "| call | photo | PolyMagick, ms | PerlMagick, ms | times faster |\n| --- | --- | --- | --- | --- |");
            String loaded = "";
            double sumOfLogs = 0;
            for (List<String> call : calls) {
                String size = 16 * scout.repeat(call, 0).get(0) > LONGEST_MILLIS ? SMALL : "100%";
                if (!size.equals(loaded)) {
                    ours.repeat(List.of("load", photo, size), 0);
                    perl.repeat(List.of("load", photo, size), 0);
                    loaded = size;
                }
                ours.repeat(call, WARM_UP_MILLIS);
                double ourTime = Contender.median(ours.repeat(call, MEASURE_MILLIS));
                double perlTime = Contender.median(perl.repeat(call, MEASURE_MILLIS));
                sumOfLogs += Math.log(perlTime / ourTime);
                String title = String.join(" ", call.subList(1, call.size())).replaceAll("=(\\[|<).*", "=…");
                System.out.printf(
                        Locale.ROOT,
                        "| `%s` | %s | %.1f | %.1f | %.1f |%n",
                        title,
                        size,
                        ourTime,
                        perlTime,
                        perlTime / ourTime);
            }
            System.out.printf(Locale.ROOT, "| geometric mean | | | | %.1f |%n", Math.exp(sumOfLogs / calls.size()));
        }
    }
}
