package org.polymagick.bench;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Times commands from start to exit, for the launcher and for ImageMagick in turn, and prints a Markdown table. */
final class ProcessBenchmark {
    private static final String INPUT = "0.jpg";
    private static final String OUTPUT = "out.jpg";
    private static final int BATCH = 40;

    /** Both commands run in a folder that holds fresh copies of the photo, named 0.jpg, 1.jpg and so on. */
    private record Task(String title, String photo, int copies, int rounds, List<String> ours, List<String> peer) {}

    private record Run(double millis, double mebibytes) {}

    private static final List<Task> TASKS = List.of(
            tool(
                    "`convert` of the 6 MP JPEG to 720x588",
                    1,
                    15,
                    List.of("convert", INPUT, "-resize", "720x588", OUTPUT)),
            tool(
                    "`mogrify` of " + BATCH + " such photos",
                    BATCH,
                    3,
                    Stream.concat(Stream.of("mogrify", "-resize", "720x588"), names(BATCH).stream())
                            .toList()),
            script("Groovy", "thumbnail.groovy"),
            script("JavaScript", "thumbnail.js"));

    private ProcessBenchmark() {}

    private static List<String> names(int count) {
        return IntStream.range(0, count).mapToObj(index -> index + ".jpg").toList();
    }

    private static Task tool(String title, int copies, int rounds, List<String> words) {
        return new Task(title, "bench-6mp.jpg", copies, rounds, launched(words), words);
    }

    private static Task script(String language, String name) {
        return new Task(
                "the thumbnail script in " + language,
                "camera-large.jpg",
                1,
                7,
                launched(List.of(
                        "run",
                        Contender.ROOT.resolve("scripts-examples/" + name).toString(),
                        INPUT,
                        OUTPUT)),
                List.of("perl", Contender.PEERS.resolve("thumbnail.pl").toString(), INPUT, OUTPUT));
    }

    private static List<String> launched(List<String> words) {
        return Stream.concat(Stream.of(Contender.LAUNCHER.toString()), words.stream())
                .toList();
    }

    /** Runs the commands whose titles hold {@code wanted}. */
    static void run(Path photos, Pattern wanted) throws IOException {
        System.out.println(
                "| whole process | PolyMagick, ms | ImageMagick, ms | PolyMagick's share | PolyMagick, peak MiB | ImageMagick, peak MiB |");
        System.out.println("| --- | --- | --- | --- | --- | --- |");
        for (Task task : TASKS) {
            if (wanted.matcher(task.title()).find()) {
                compare(task, photos.resolve(task.photo()));
            }
        }
    }

    private static void compare(Task task, Path photo) throws IOException {
        // The first run fills the caches.
        time(task.ours(), photo, task.copies());
        List<Run> ours = new ArrayList<>();
        List<Run> peer = new ArrayList<>();
        for (int round = 0; round < task.rounds(); round++) {
            ours.add(time(task.ours(), photo, task.copies()));
            peer.add(time(task.peer(), photo, task.copies()));
        }
        System.out.printf(
                Locale.ROOT,
                "| %s | %.0f | %.0f | %.2f | %.0f | %.0f |%n",
                task.title(),
                median(ours, Run::millis),
                median(peer, Run::millis),
                median(ours, Run::millis) / median(peer, Run::millis),
                median(ours, Run::mebibytes),
                median(peer, Run::mebibytes));
    }

    private static double median(List<Run> runs, ToDoubleFunction<Run> figure) {
        return Contender.median(runs.stream().mapToDouble(figure).boxed().toList());
    }

    private static Run time(List<String> command, Path photo, int copies) throws IOException {
        Path scratch = Files.createTempDirectory("polymagick-benchmark");
        try {
            for (String name : names(copies)) {
                Files.write(scratch.resolve(name), Files.readAllBytes(photo));
            }
            ProcessBuilder builder = new ProcessBuilder("time", "--format=%M", "--output=kibibytes")
                    .directory(scratch.toFile())
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.INHERIT);
            builder.command().addAll(command);
            builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
            long start = System.nanoTime();
            if (builder.start().waitFor() != 0) {
                throw new IOException(command + " failed");
            }
            double millis = (System.nanoTime() - start) / 1e6;
            return new Run(millis, Double.parseDouble(Files.readString(scratch.resolve("kibibytes"))) / 1024);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException(command + " was interrupted");
        } finally {
            try (Stream<Path> files = Files.list(scratch)) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(scratch);
        }
    }
}
