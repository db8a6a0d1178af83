package org.polymagick.internal.file;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Supervisor;

/**
 * Files that are written under temporary names beside their targets and renamed once all are complete, so that a target
 * is always the old file or the whole new one. Closing deletes whatever was not committed.
 */
public final class StagedFiles implements AutoCloseable {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final int MOST_LINKS = 40;

    /** The temporary files of all calls, for a JVM that is told to end in the middle of one. */
    private static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();

    static {
        try {
            Runtime.getRuntime()
                    .addShutdownHook(new Thread(
                            () -> UNFINISHED.forEach(path -> path.toFile().delete())));
        } catch (IllegalStateException e) {
            // The first file is being written by another hook, which the JVM waits for.
            UNFINISHED.clear();
        }
    }

    /** From each temporary file to its target. */
    private final Map<Path, Path> staged = new LinkedHashMap<>();

    public OutputStream open(Path given) throws IOException {
        Path name = Job.current().policy().forWriting(given);
        if (Files.exists(name) && !Files.isRegularFile(name)) {
            // A device or a pipe must not be replaced; a folder fails here with the right message.
            return new BufferedOutputStream(Files.newOutputStream(name), BUFFER_BYTES);
        }
        Path target = throughLinks(name.toAbsolutePath());
        boolean replaces = Files.exists(target);
        if (replaces && !Files.isWritable(target)) {
            throw new AccessDeniedException(name.toString());
        } else if (!Files.isDirectory(target.resolveSibling("."))) {
            throw new IOException("its folder does not exist");
        }
        Path temporary = target.resolveSibling(
                ".polymagick-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        Supervisor supervisor = Supervisor.current();
        if (supervisor != null) {
            supervisor.writing(temporary, target);
        }
        UNFINISHED.add(temporary);
        staged.put(temporary, target);
        Files.createFile(temporary);
        PosixFileAttributeView old = replaces ? Files.getFileAttributeView(target, PosixFileAttributeView.class) : null;
        if (old != null) {
            Files.setPosixFilePermissions(temporary, old.readAttributes().permissions());
        }
        return new BufferedOutputStream(Files.newOutputStream(temporary), BUFFER_BYTES);
    }

    /** The file that a link points to, whether or not it exists yet. */
    private static Path throughLinks(Path name) throws IOException {
        Path target = name;
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MOST_LINKS) {
                throw new IOException("too many levels of symbolic links");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    public void commit() throws IOException {
        for (Map.Entry<Path, Path> file : staged.entrySet()) {
            Files.move(file.getKey(), file.getValue(), StandardCopyOption.ATOMIC_MOVE);
        }
        staged.keySet().forEach(UNFINISHED::remove);
        staged.clear();
    }

    @Override
    public void close() throws IOException {
        for (Path temporary : staged.keySet()) {
            UNFINISHED.remove(temporary);
            Files.deleteIfExists(temporary);
        }
    }
}
