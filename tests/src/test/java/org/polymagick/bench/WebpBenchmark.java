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

/** Compares the size and the time of lossy WebP with {@code cwebp}'s, and lossless WebP with PNG, as a Markdown table. */
final class WebpBenchmark {
    private static final int QUALITY = 75;
    private static final int QUALITY_STEP = 5;
    private static final int WARM_UP_MILLIS = 1500;
    private static final int ROUNDS = 5;

    /** The size of a file and its error. */
    private record Result(long bytes, double error) {}

    private final Path source;
    private final Path output;
    private final byte[] original;

    /** Both encoders get the same uncompressed pixels, without metadata. */
    private WebpBenchmark(Path photo, Path scratch) {
        source = scratch.resolve("source.pam");
        output = scratch.resolve("output.webp");
        Magick.open(photo).strip().write(source, Map.of("depth", 8));
        original = Magick.open(source).imageToBlob("magick", "RGBA").get(0);
    }

    static void run(Path photos) throws IOException {
        Path scratch = Files.createTempDirectory("polymagick-benchmark");
        System.out.println("| photo | bytes | over cwebp's at equal error | ms | over cwebp's | lossless over PNG |");
        System.out.println("| --- | --- | --- | --- | --- | --- |");
        try (Contender ours = Contender.java("PolyMagick", "-Xmx128m");
                Stream<Path> files = Files.list(photos)) {
            for (Path photo : files.sorted().toList()) {
                if (photo.toString().matches(".*\\.(jpg|png)")) {
                    new WebpBenchmark(photo, scratch).compare(photo, ours);
                }
            }
        } finally {
            Files.deleteIfExists(scratch.resolve("source.pam"));
            Files.deleteIfExists(scratch.resolve("output.webp"));
            Files.delete(scratch);
        }
    }

    private void compare(Path photo, Contender ours) throws IOException {
        List<?> request = List.of("convert", source, output, QUALITY);
        ours.repeat(request, WARM_UP_MILLIS);
        Result result = written();
        List<Double> ourTimes = new ArrayList<>();
        List<Double> theirTimes = new ArrayList<>();
        // Taking turns spreads any disturbance over both.
        for (int round = 0; round < ROUNDS; round++) {
            ourTimes.addAll(ours.repeat(request, 0));
            theirTimes.add(cwebp(QUALITY));
        }
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %.2f | %.0f | %.2f | %.2f |%n",
                photo.getFileName(),
                result.bytes(),
                result.bytes() / cwebpBytesAt(result.error()),
                Contender.median(ourTimes),
                Contender.median(ourTimes) / Contender.median(theirTimes),
                (double) size(Map.of("magick", "WEBP", "quality", 100)) / size(Map.of("magick", "PNG")));
    }

    private int size(Map<String, ?> attributes) {
        return Magick.open(source).imageToBlob(attributes).get(0).length;
    }

    /** Steps the quality until two files bracket the error, and interpolates between their logarithms. */
    private double cwebpBytesAt(double error) throws IOException {
        cwebp(QUALITY);
        Result near = written();
        int step = near.error() > error ? QUALITY_STEP : -QUALITY_STEP;
        for (int quality = QUALITY + step; quality >= 0 && quality <= 100; quality += step) {
            cwebp(quality);
            Result far = written();
            if ((far.error() > error) != (near.error() > error)) {
                double share = Math.log(error / near.error()) / Math.log(far.error() / near.error());
                return near.bytes() * Math.pow((double) far.bytes() / near.bytes(), share);
            }
            near = far;
        }
        return Double.NaN;
    }

    /** Returns the milliseconds that it took. */
    private double cwebp(int quality) throws IOException {
        long start = System.nanoTime();
        outputOf("cwebp", "-quiet", "-mt", "-q", "" + quality, source.toString(), "-o", output.toString());
        return (System.nanoTime() - start) / 1e6;
    }

    /** The error is that of {@code dwebp}'s RGB, weighted by alpha, which both encoders keep exactly. */
    private Result written() throws IOException {
        byte[] decoded = outputOf("dwebp", "-quiet", "-pam", output.toString(), "-o", "-");
        int header = decoded.length - original.length;
        double sum = 0;
        for (int i = 0; i < original.length; i++) {
            double difference =
                    ((original[i] & 0xFF) - (decoded[header + i] & 0xFF)) * (original[i | 3] & 0xFF) / 255.0;
            sum += difference * difference;
        }
        return new Result(Files.size(output), Math.sqrt(sum / (original.length * 0.75)));
    }

    private static byte[] outputOf(String... command) throws IOException {
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        byte[] printed = process.getInputStream().readAllBytes();
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(String.join(" ", command) + " failed");
        }
        return printed;
    }
}
