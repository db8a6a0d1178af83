package org.polymagick.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.polymagick.Magick;
import org.polymagick.batch.storage.LocalFile;

/** Makes thumbnails of 1,000 photos in every way that a batch can, checks that the bytes agree, and prints a Markdown table. */
final class BatchBenchmark {
    private static final int PHOTOS = 1000;
    private static final int CORES = Runtime.getRuntime().availableProcessors();
    private static final int EXECUTORS = 2;
    private static final double BILLION_IN_DAYS = 1e9 / (24 * 3600);

    private final Path folder;
    private final BatchTrial trial;
    private Map<String, String> expected = Map.of();
    private double peerRate;

    private BatchBenchmark(Path folder, Path photo) throws IOException {
        this.folder = folder;
        this.trial = new BatchTrial(folder, Magick.open(photo), PHOTOS);
    }

    static void run(Path photo) throws IOException {
        Path folder = Files.createTempDirectory("polymagick-batch");
        try {
            new BatchBenchmark(folder, photo).run();
        } finally {
            new LocalFile(folder).delete();
            BatchTrial.clearWorkFolders();
        }
    }

    private void run() throws IOException {
        // Whatever a first use builds or fetches is not timed.
        succeeded(trial.run("trial.js", "photos/0000.jpg", "-o", "first"));
        succeeded(trial.run("trial.groovy", "photos/0000.jpg", "-o", "first"));
        succeeded(trial.run("trial.groovy", "photos/0000.jpg", "-o", "first", "--spark", "local"));

        System.out.println(
                "| run | start to exit | photos a second for each core | against sharp | core-days for a billion |");
        System.out.println("| --- | --- | --- | --- | --- |");
        sharp();
        measure("Groovy", "groovy", CORES, "trial.groovy");
        measure("JavaScript", "js", CORES, "trial.js");
        measure("Groovy on Spark", "spark", Math.min(CORES, EXECUTORS), "trial.groovy", "--spark", BatchTrial.CLUSTER);

        int before = trial.runWithAKill("trial.groovy", "photos", "-o", "killed")
                .done()
                .size();
        int after = succeeded(trial.run("trial.groovy", "photos", "-o", "killed"))
                .done()
                .size();
        require(before < PHOTOS && before + after <= PHOTOS, "the second run did a photo again");
        require(trial.contents("killed").equals(expected), "the bytes differ after a kill");
        System.out.printf(
                Locale.ROOT,
                "%nThe %,d thumbnails have the same bytes in each of ours, and after a kill at %d and a second run of %d.%n",
                PHOTOS,
                before,
                after);
        System.out.printf(
                Locale.ROOT,
                "A photo has %.0f KB and a thumbnail %.0f KB.%n",
                meanKilobytes("photos"),
                meanKilobytes("groovy"));
    }

    private void sharp() throws IOException {
        Path output = Files.createDirectory(folder.resolve("sharp"));
        long start = System.nanoTime();
        try (Contender sharp = Contender.sharp()) {
            sharp.repeat(
                    List.of("folder", 2 * CORES, "fit", folder.resolve("photos"), output, 85, "thumbnail", 400, 400),
                    0);
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        peerRate = steadyRate("sharp") / CORES;
        print("sharp", seconds, peerRate);
    }

    private void measure(String title, String output, int cores, String... words) throws IOException {
        String[] all = Arrays.copyOf(words, words.length + 2);
        all[words.length] = "photos";
        all[words.length + 1] = "--output=" + output;
        BatchTrial.Run run = succeeded(trial.run(all));
        Map<String, String> made = trial.contents(output);
        expected = expected.isEmpty() ? made : expected;
        require(
                Set.copyOf(made.values()).size() == PHOTOS,
                title + " did not make " + PHOTOS + " different thumbnails");
        require(made.equals(expected), "the bytes of " + title + " differ");
        print(title, run.seconds(), steadyRate(output) / cores);
    }

    private void print(String title, double seconds, double rate) {
        System.out.printf(
                Locale.ROOT,
                "| %s | %.1f s | %.1f | %.2f | %.0f |%n",
                title,
                seconds,
                rate,
                rate / peerRate,
                BILLION_IN_DAYS / rate);
    }

    /** Outputs a second, from the 400th to the 900th by their times, which leaves out the warm-up and the tail. */
    private double steadyRate(String output) {
        long[] times = Arrays.stream(photosIn(output))
                .mapToLong(File::lastModified)
                .sorted()
                .toArray();
        int first = PHOTOS * 4 / 10;
        int last = PHOTOS * 9 / 10;
        return (last - first) * 1000.0 / (times[last] - times[first]);
    }

    private double meanKilobytes(String name) {
        return Arrays.stream(photosIn(name)).mapToLong(File::length).average().orElseThrow() / 1000;
    }

    private File[] photosIn(String name) {
        return folder.resolve(name).toFile().listFiles(File::isFile);
    }

    private static BatchTrial.Run succeeded(BatchTrial.Run run) throws IOException {
        require(run.status() == 0, "a batch failed: " + run.errors());
        return run;
    }

    private static void require(boolean met, String otherwise) throws IOException {
        if (!met) {
            throw new IOException(otherwise);
        }
    }
}
