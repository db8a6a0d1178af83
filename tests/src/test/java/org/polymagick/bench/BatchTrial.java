package org.polymagick.bench;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.polymagick.Magick;
import org.polymagick.batch.storage.LocalFile;

/** A folder of photos that all differ, and batches over them through the real launcher, with or without a kill midway. */
public final class BatchTrial {
    /** Two executor processes of one core each, on this machine. */
    public static final String CLUSTER = "local-cluster[2,1,1024]";

    private static final int MARGIN = 40;
    private static final int PATIENCE_MINUTES = 15;

    private static final String JS = """
            Magick.open(input).thumbnail('400x400').write(output, { quality: 85 });
            console.log(`${input.getFileName()}`);
            """;

    /** How a batch ended. It printed the name of each photo that it did. */
    public record Run(int status, List<String> done, String errors, double seconds) {}

    private final Path folder;

    /** Fills {@code folder/photos} with that many cuts from the picture, each of another place. */
    public BatchTrial(Path folder, Magick picture, int count) throws IOException {
        this.folder = folder;
        Path photos = Files.createDirectories(folder.resolve("photos"));
        Magick whole = picture.sync();
        int width = (int) whole.get("columns") - MARGIN;
        int height = (int) whole.get("rows") - MARGIN;
        List<Magick> clones = Stream.generate(whole::clone).limit(count).toList();
        IntStream.range(0, count).parallel().forEach(i -> {
            try (Magick cut = clones.get(i)) {
                cut.crop(width + "x" + height + "+" + i % MARGIN + "+" + i / MARGIN)
                        .write(photos.resolve(name(i)));
            }
        });
        String trap = folder.resolve("trap").toString().replace("\\", "\\\\").replace("'", "\\'");
        Files.writeString(folder.resolve("trial.groovy"), groovy(name(count / 2), trap));
        Files.writeString(folder.resolve("trial.js"), JS);
    }

    /** The workers of a {@link #CLUSTER} leave each executor's copy of our jars in the Spark that was fetched. */
    public static void clearWorkFolders() throws IOException {
        new LocalFile(Contender.LAUNCHER.resolveSibling("integrations/spark/home/target/work")).delete();
    }

    /** While the trap is set, the process that reaches that photo tells its number and hangs. */
    private static String groovy(String photo, String trap) {
        return String.format(Locale.ROOT, """
                Magick.open(input).thumbnail('400x400').write(output, quality: 85)
                println input.fileName
                if (input.endsWith('%s')) {
                    def trap = new File('%s')
                    if (trap.exists()) {
                        trap.text = ProcessHandle.current().pid()
                        trap.renameTo(new File(trap.parentFile, 'sprung'))
                        sleep Long.MAX_VALUE
                    }
                }
                """, photo, trap);
    }

    private static String name(int index) {
        return String.format(Locale.ROOT, "%04d.jpg", index);
    }

    /** Runs {@code batch} with those words, in which the scripts are {@code trial.groovy} and {@code trial.js}. */
    public Run run(String... words) throws IOException {
        return run(false, words);
    }

    /** The same with {@code trial.groovy}, but kills outright the process that has made the middle photo's thumbnail. */
    public Run runWithAKill(String... words) throws IOException {
        Files.writeString(folder.resolve("trap"), "");
        return run(true, words);
    }

    private Run run(boolean killing, String... words) throws IOException {
        List<String> command = new ArrayList<>(List.of(Contender.LAUNCHER.toString(), "batch"));
        command.addAll(List.of(words));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("printed").toFile())
                .redirectError(folder.resolve("errors").toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
        long start = System.nanoTime();
        Process batch = builder.start();
        try {
            if (killing) {
                killTheTrapped(batch);
            }
            if (!batch.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
                throw new IOException("the batch hangs");
            }
        } catch (InterruptedException e) {
            throw new InterruptedIOException();
        } finally {
            batch.destroy();
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        return new Run(batch.exitValue(), Files.readAllLines(folder.resolve("printed")), errors(), seconds);
    }

    private void killTheTrapped(Process batch) throws IOException, InterruptedException {
        Path sprung = folder.resolve("sprung");
        long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(PATIENCE_MINUTES);
        while (!Files.exists(sprung)) {
            if (batch.waitFor(20, TimeUnit.MILLISECONDS) || System.nanoTime() > deadline) {
                throw new IOException("the batch did not reach the middle photo: " + errors());
            }
        }
        long pid = Long.parseLong(Files.readString(sprung));
        Files.delete(sprung);
        Stream.concat(Stream.of(batch.toHandle()), batch.descendants())
                .filter(process -> process.pid() == pid)
                .findAny()
                .orElseThrow()
                .destroyForcibly();
    }

    private String errors() throws IOException {
        return Files.readString(folder.resolve("errors"));
    }

    /** The digest of every file below that folder, hidden ones included, but for a batch's journal and lock. */
    public Map<String, String> contents(String below) throws IOException {
        Path top = folder.resolve(below);
        Map<String, String> digests = new TreeMap<>();
        try (Stream<Path> all = Files.walk(top)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file));
                digests.put(top.relativize(file).toString(), HexFormat.of().formatHex(digest));
            }
        } catch (NoSuchAlgorithmException e) {
            throw new IOException(e);
        }
        digests.keySet().removeIf(name -> name.matches("\\.polymagick/(lock|journal-\\d+)"));
        return digests;
    }
}
