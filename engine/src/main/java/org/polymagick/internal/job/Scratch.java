package org.polymagick.internal.job;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.ref.Cleaner;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.value.MagickException;

/**
 * A temporary file. It loses its name as soon as it is open, so that nobody else can open it and not even a kill leaves
 * it behind; its space is freed when it becomes garbage. It is no channel, because interrupting one reader would close
 * that for all.
 */
public final class Scratch {
    private static final String PREFIX = "polymagick-scratch-";

    /** Space is entered in the ledger in steps of this size. */
    private static final long STEP = 1 << 16;

    private static final Ledger LEDGER = new Ledger();
    private static final Cleaner CLEANER = Cleaner.create();

    private final Path folder;
    private final RandomAccessFile file;
    private final Cleaner.Cleanable closing;
    private long length;
    private long entered;

    private Scratch(Path path, RandomAccessFile file) {
        this.folder = folder();
        this.file = file;
        // Windows cannot delete an open file.
        File undeleted = path.toFile().delete() ? null : path.toFile();
        this.closing = CLEANER.register(this, () -> close(file, undeleted));
    }

    /** A new, empty file. */
    public static Scratch create() {
        Path folder = folder();
        try {
            Path path = Files.createTempFile(folder, PREFIX, null);
            return new Scratch(path, new RandomAccessFile(path.toFile(), "rw"));
        } catch (IOException e) {
            throw failure(folder, e);
        }
    }

    /** Where temporary files go. */
    public static Path folder() {
        for (String variable : List.of("POLYMAGICK_TEMPORARY_PATH", "MAGICK_TEMPORARY_PATH")) {
            String name = System.getenv(variable);
            if (name != null && !name.isEmpty()) {
                return Path.of(name);
            }
        }
        return Path.of(System.getProperty("java.io.tmpdir"));
    }

    /** The bytes in all temporary files. */
    public static long bytesInUse() {
        return LEDGER.total();
    }

    /** Frees at once the files that nothing refers to any more. It costs a full garbage collection. */
    public static void reclaim() {
        LEDGER.collect();
    }

    private static void close(RandomAccessFile file, @Nullable File undeleted) {
        try {
            file.close();
            if (undeleted != null) {
                Files.deleteIfExists(undeleted.toPath());
            }
        } catch (IOException e) {
            // Nothing in the file is needed, and no call is left to tell.
            if (undeleted != null) {
                undeleted.deleteOnExit();
            }
        }
    }

    public synchronized long length() {
        return length;
    }

    /** Adds bytes at the end, within the disk limit, and returns where they start. */
    public synchronized long append(byte[] bytes, int from, int count) {
        if (length + count > entered) {
            long more = Math.max(length + count - entered, Math.max(STEP, entered / 64));
            enter(this, more, closing::clean);
            entered += more;
        }
        write(length, bytes, from, count);
        length += count;
        return length - count;
    }

    private static void enter(Object holder, long bytes, Runnable release) {
        Job job = Job.current();
        job.noteSpill();
        long limit = job.limits().of(Limit.DISK);
        if (!LEDGER.enter(holder, bytes, limit, release)) {
            reclaim();
            if (!LEDGER.enter(holder, bytes, limit, release)) {
                throw job.limits().passed(Limit.DISK, "what does not fit in the memory-limit takes temporary files");
            }
        }
    }

    /** Replaces bytes that were appended. */
    public synchronized void write(long position, byte[] bytes, int from, int count) {
        try {
            file.seek(position);
            file.write(bytes, from, count);
        } catch (IOException e) {
            throw failure(folder, e);
        }
    }

    public synchronized void read(long position, byte[] bytes) {
        try {
            file.seek(position);
            file.readFully(bytes);
        } catch (IOException e) {
            throw failure(folder, e);
        }
    }

    /** All of the file, which is then closed: the mapping alone keeps its space, and takes no file handle. */
    synchronized ByteBuffer mapped() {
        try {
            ByteBuffer all = file.getChannel().map(FileChannel.MapMode.READ_ONLY, 0, length);
            LEDGER.handOver(this, all, length);
            return all;
        } catch (IOException e) {
            Job.current().checkpoint();
            throw failure(folder, e);
        } finally {
            closing.clean();
        }
    }

    private static MagickException failure(Path folder, IOException cause) {
        String reason = cause instanceof NoSuchFileException
                ? "no such folder"
                : cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
        return Fault.LIMIT.error(
                "unable to keep what is past the memory-limit in '" + folder + "': " + reason
                        + "; raise that limit, or name another folder in POLYMAGICK_TEMPORARY_PATH",
                cause);
    }
}
