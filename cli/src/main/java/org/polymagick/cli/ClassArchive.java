package org.polymagick.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Keeps up to date the class-data archive that the launcher named. A second JVM makes it from a {@link Rehearsal} while
 * this one does the user's job, so that neither what that job happens to load nor a failure here can affect the other.
 *
 * <p>Beside the archive lies a stamp, which describes it and what it was made from. The launcher passes on only an archive
 * that is no newer than its stamp and no older than any jar, and the JVM itself refuses one from another JDK.
 */
final class ClassArchive {
    /** With a kind of run after it, a job that does nothing, which the launcher gives only to have the archive made. */
    static final String COMMAND = "--prepare";

    private static final long MOST_SECONDS = 120;

    /** A failure may have come from a busy machine or a full disk, so it is not for ever. */
    private static final long RETRY_MILLIS = 60 * 60 * 1000;

    /** The exit statuses after SIGHUP, SIGINT and SIGTERM. */
    private static final Set<Integer> CANCELLED = Set.of(129, 130, 143);

    private final Installation installation;
    private final Path file;
    private final Path stamp;

    private ClassArchive(Installation installation, Path file) {
        this.installation = installation;
        this.file = file;
        this.stamp = Path.of(file + ".stamp");
    }

    /** Starts on a new archive if one is needed. The JVM then waits for it before it ends. */
    static void maintain() {
        Installation installation = Installation.current();
        String name = System.getProperty("polymagick.archive");
        if (installation == null || name == null) {
            return;
        }
        ClassArchive archive = new ClassArchive(installation, Path.of(name));
        if (!archive.isCurrent()) {
            Thread maker = new Thread(archive::renew, "polymagick-archive");
            maker.start();
            Runtime.getRuntime().addShutdownHook(new Thread(() -> await(maker)));
        }
    }

    private static void await(Thread thread) {
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private boolean isCurrent() {
        try {
            return Arrays.equals(Files.readAllBytes(stamp), description(installation.fingerprint()))
                    && (Files.exists(file)
                            || System.currentTimeMillis() - stamp.toFile().lastModified() < RETRY_MILLIS);
        } catch (IOException none) {
            return false;
        }
    }

    private byte[] description(String fingerprint) {
        return (fingerprint + Installation.describe(file.toFile())).getBytes(UTF_8);
    }

    private void renew() {
        Path scratch = Path.of(file + ".new");
        try {
            if (!file.startsWith(installation.jars()) && !ArchiveCache.prepare()) {
                return;
            }
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            try (FileChannel guard = FileChannel.open(Path.of(file + ".lock"), CREATE, WRITE);
                    FileLock lock = guard.tryLock()) {
                if (lock != null && !isCurrent()) {
                    remove(scratch);
                    try {
                        make(Files.createDirectory(scratch));
                    } finally {
                        remove(scratch);
                    }
                }
            }
        } catch (IOException ignored) {
            // The folder is read-only or full. Runs are then slower, and otherwise the same.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void make(Path scratch) throws IOException, InterruptedException {
        FileTime start = Files.getLastModifiedTime(scratch);
        String fingerprint = installation.fingerprint();
        Files.deleteIfExists(stamp);
        Files.deleteIfExists(file);
        Path made = scratch.resolve(file.getFileName());
        Process process = rehearsal(scratch).start();
        if (!process.waitFor(MOST_SECONDS, TimeUnit.SECONDS)) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
        int status = process.waitFor();
        if (status == 0 && Files.exists(made)) {
            // The JVM trusts what is in an archive, so a power cut must not leave half of one.
            try (FileChannel written = FileChannel.open(made, READ)) {
                written.force(true);
            }
            // A jar that was built in the meantime must count as newer.
            Files.setLastModifiedTime(made, start);
            Files.move(made, file, ATOMIC_MOVE);
        }
        // A failure is stamped too, or a JVM that cannot make archives would try on every run.
        if (!CANCELLED.contains(status)) {
            Files.write(stamp, description(fingerprint));
        }
    }

    /** The launcher gives it the options of an ordinary run. The user's own, such as an agent, are kept from it. */
    private ProcessBuilder rehearsal(Path scratch) {
        String name = String.valueOf(file.getFileName());
        ProcessBuilder builder = new ProcessBuilder(
                        installation.launcher().toString(), Rehearsal.COMMAND, name.substring(0, name.indexOf('-')))
                .directory(scratch.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        Map<String, String> environment = builder.environment();
        environment.keySet().retainAll(Set.of("PATH", "LD_LIBRARY_PATH", "TMPDIR"));
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        // An AOT cache also holds the compiler's profiles. For a plain archive, optimising would only take time.
        environment.put(
                "POLYMAGICK_OPTS",
                name.endsWith(".aot")
                        ? "-XX:AOTCacheOutput=" + name
                        : "-XX:ArchiveClassesAtExit=" + name + " -XX:TieredStopAtLevel=1");
        return builder;
    }

    private static void remove(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> tree = Files.walk(folder)) {
                for (Path each : tree.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(each);
                }
            }
        }
    }
}
