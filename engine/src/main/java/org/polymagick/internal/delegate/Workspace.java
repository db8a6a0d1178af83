package org.polymagick.internal.delegate;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Scratch;
import org.polymagick.internal.remote.Complaints;
import org.polymagick.internal.remote.ProcessTree;

/** A private temporary folder, in which programs run on files with names of our choosing. Closing it removes it. */
final class Workspace implements AutoCloseable {
    private static final long POLL_MILLIS = 50;
    private static final long DYING_SECONDS = 5;
    private static final String LOG = "log";
    private static final int LOG_BYTES = 2000;

    private final String format;
    private final Path folder;

    /** Cleans up if the JVM is stopped, as by Ctrl-C. */
    private final Thread hook = new Thread(this::remove, "polymagick-delegate");

    private volatile @Nullable Process running;

    /**
     * How a program ended.
     *
     * @param complaint the start of what it printed, on one line
     */
    record Outcome(String program, int status, String complaint) {
        String words() {
            return program + (complaint.isEmpty() ? " ended with status " + status : " says: " + complaint);
        }
    }

    /** Work with the folder's files. */
    @FunctionalInterface
    interface Work<T> {
        T in(Workspace workspace) throws IOException;
    }

    private Workspace(String format) throws IOException {
        this.format = format;
        folder = Files.createTempDirectory(Scratch.folder(), "polymagick-").toAbsolutePath();
        try {
            Runtime.getRuntime().addShutdownHook(hook);
        } catch (IllegalStateException e) {
            // The caller is itself a shutdown hook, which the JVM waits for.
        }
    }

    static <T> T use(String format, Work<T> work) {
        try (Workspace workspace = new Workspace(format)) {
            return work.in(workspace);
        } catch (IOException | UncheckedIOException e) {
            Job.current().checkpoint();
            throw Fault.FILE.error("unable to use a temporary folder for " + format + ": " + e.getMessage(), e);
        }
    }

    /** The name of the format that it is for. */
    String format() {
        return format;
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    /** The file in the format itself: {@code in.heic} or {@code out.heic}. */
    Path encoded(String stem) {
        return file(stem + "." + format.toLowerCase(Locale.ROOT));
    }

    void putInput(ByteBuffer data) throws IOException {
        try (FileChannel file = FileChannel.open(
                encoded("in"),
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE,
                StandardOpenOption.TRUNCATE_EXISTING)) {
            ByteBuffer rest = data.slice(0, data.limit());
            while (rest.hasRemaining()) {
                file.write(rest);
            }
        }
    }

    List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }

    /** Runs it to its end, or kills it when the job's time is up, its thread is interrupted or it has written too much. */
    Outcome run(Command command) throws IOException {
        Job job = Job.current();
        long given = bytes();
        Process process = start(command);
        try {
            process.getOutputStream().close();
            boolean ended = false;
            while (!ended) {
                ended = process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS);
                job.checkpoint();
                job.limits().checkMemory(bytes() - given, "what " + command.program() + " writes");
            }
            return new Outcome(command.program(), process.exitValue(), complaint());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Fault.CANCELLED.error("the call was interrupted", e);
        } finally {
            kill();
        }
    }

    private Process start(Command command) {
        ProcessBuilder builder = new ProcessBuilder(command.words())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(file(LOG).toFile());
        // Ghostscript lets a document read and write in the temporary folder, and takes options from the environment.
        List.of("TMPDIR", "TEMP", "TMP").forEach(name -> builder.environment().put(name, folder.toString()));
        builder.environment().remove("GS_OPTIONS");
        try {
            Process process = builder.start();
            running = process;
            return process;
        } catch (IOException e) {
            String cure = command.supplier().isEmpty() ? "" : "; install the package " + command.supplier();
            throw Fault.UNSUPPORTED.error(
                    format + " needs the program '" + command.program() + "', which is missing or cannot be run" + cure,
                    e);
        }
    }

    private String complaint() throws IOException {
        try (InputStream log = Files.newInputStream(file(LOG))) {
            String text = new String(log.readNBytes(LOG_BYTES), StandardCharsets.UTF_8);
            // FFmpeg puts addresses in its messages, which would differ from run to run.
            return Complaints.printable(text.replaceAll(" @ (0x)?\\p{XDigit}+]", "]"));
        }
    }

    /** The older API, because files come and go while a program runs and it throws nothing for that. */
    private long bytes() {
        return contents(folder.toFile()).mapToLong(File::length).sum();
    }

    /** The file and all below it, the deepest first. Links are not followed. */
    private static Stream<File> contents(File file) {
        File[] inside = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
        return inside == null
                ? Stream.of(file)
                : Stream.concat(Stream.of(inside).flatMap(Workspace::contents), Stream.of(file));
    }

    private void kill() {
        Process process = running;
        if (process != null && process.isAlive()) {
            ProcessTree.kill(process);
            process.onExit()
                    .completeOnTimeout(process, DYING_SECONDS, TimeUnit.SECONDS)
                    .join();
        }
    }

    private void remove() {
        kill();
        contents(folder.toFile()).forEach(File::delete);
    }

    @Override
    public void close() {
        remove();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException e) {
            // The JVM is stopping, and the hook finds nothing left to do.
        }
    }
}
