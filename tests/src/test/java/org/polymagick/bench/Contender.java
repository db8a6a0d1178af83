package org.polymagick.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A library in a process of its own, which stays warm between requests. A request is a line of fields apart by tabs, and
 * the answer is the milliseconds that it took.
 *
 * <ul>
 *   <li>{@code fit INPUT OUTPUT QUALITY METHOD WIDTH HEIGHT} resizes a file. A PNG is written with default settings.
 *   <li>{@code blur INPUT OUTPUT QUALITY SIGMA} blurs one.
 *   <li>{@code rotate INPUT OUTPUT QUALITY DEGREES} turns one.
 *   <li>{@code chain INPUT OUTPUT QUALITY MARGIN PERCENT} shaves one, resizes it with a triangle filter and sharpens it.
 *   <li>{@code crowd LANES fit...} keeps that many of the request running at a time, and answers with the time for each.
 *   <li>{@code folder LANES fit...} does so for every file in the folder INPUT, and writes to the folder OUTPUT.
 *   <li>{@code steady LANES SECONDS INPUT} does the same with the thumbnail service's job, for that long.
 *   <li>{@code convert INPUT OUTPUT QUALITY} writes a file in another format.
 *   <li>{@code load FILE SIZE} decodes and holds a photo, and its mirror image.
 *   <li>{@code apply OPERATOR NAME=VALUE...} runs an operator on a clone of that photo and computes every pixel. The value
 *       {@code @} is the mirror image, {@code @logo:} that image, and one in brackets is a list.
 *   <li>{@code many COUNT OPERATOR NAME=VALUE...} runs it that many times on one clone. In a value, {@code $x} and {@code $y}
 *       are a place that differs each time, and {@code $X} and {@code $Y} lie 40 pixels further.
 *   <li>{@code montage FILE COUNT OUTPUT} makes a contact sheet of that many copies.
 * </ul>
 */
final class Contender implements AutoCloseable {
    static final Path ROOT = Path.of(System.getProperty("polymagick.root"));
    static final Path LAUNCHER = ROOT.resolve("polymagick");
    static final Path PEERS = ROOT.resolve("tests/peers");

    /** The warm-up of a JVM whose workers fill every core: the JIT gets a small share, so vector loops come late. */
    static final int CROWDED_WARM_UP_SECONDS = 60;

    private final String name;
    private final boolean java;
    private final Process process;
    private final BufferedReader answers;
    private final PrintStream requests;

    private Contender(String name, String... command) throws IOException {
        this.name = name;
        this.java = command[0].endsWith("java");
        this.process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        this.answers = process.inputReader(StandardCharsets.UTF_8);
        this.requests = new PrintStream(process.getOutputStream(), true, StandardCharsets.UTF_8);
    }

    /** One of the libraries of {@link JavaWorker}, with the launcher's options. */
    static Contender java(String name, String heap) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return new Contender(
                name,
                java,
                "@" + ROOT.resolve("config/jvm.options"),
                heap,
                "-XX:+UseSerialGC",
                "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED",
                "-cp",
                System.getProperty("java.class.path"),
                JavaWorker.class.getName(),
                name);
    }

    static Contender sharp() throws IOException {
        return new Contender("sharp", "node", PEERS.resolve("sharp.mjs").toString());
    }

    static Contender perlMagick() throws IOException {
        return new Contender(
                "PerlMagick", "perl", PEERS.resolve("perlmagick.pl").toString());
    }

    String name() {
        return name;
    }

    boolean isJava() {
        return java;
    }

    /** The most resident memory that the process has had. */
    double peakMebibytes() throws IOException {
        return mebibytes(process, "VmHWM");
    }

    /** A figure of a process's status, or NaN where the system is not Linux. */
    static double mebibytes(Process process, String figure) throws IOException {
        Path status = Path.of("/proc", "" + process.pid(), "status");
        for (String line : Files.exists(status) ? Files.readAllLines(status) : List.<String>of()) {
            if (line.startsWith(figure + ":")) {
                return Long.parseLong(line.replaceAll("\\D", "")) / 1024.0;
            }
        }
        return Double.NaN;
    }

    /** The time of each run, of as many as it takes to fill that many milliseconds. */
    List<Double> repeat(List<?> request, double millis) throws IOException {
        List<Double> times = new ArrayList<>();
        long start = System.nanoTime();
        do {
            requests.println(request.stream().map(Object::toString).collect(Collectors.joining("\t")));
            String answer = answers.readLine();
            if (answer == null) {
                throw new IOException(name + " stopped at " + request);
            }
            times.add(Double.valueOf(answer));
        } while ((System.nanoTime() - start) / 1e6 < millis);
        return times;
    }

    static double median(List<Double> times) {
        return times.stream().sorted().toList().get(times.size() / 2);
    }

    @Override
    public void close() {
        process.destroy();
    }
}
