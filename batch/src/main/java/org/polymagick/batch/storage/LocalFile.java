package org.polymagick.batch.storage;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.file.WholeFile;

/** A location on this machine. */
public record LocalFile(Path path) implements Location {
    /** On macOS and Windows, names that differ only in case are as a rule one file. */
    private static final boolean IGNORES_CASE =
            System.getProperty("os.name", "").matches("(Mac|Windows).*");

    @Override
    public String address() {
        Path absolute = path.toAbsolutePath();
        // After a link, ".." does not lead back to where the name came from.
        return slashed(
                absolute.toString().contains("..") ? real(absolute, absolute.normalize()) : absolute.normalize());
    }

    /** The plainer of two names, if they mean one file. */
    private static Path real(Path exact, Path plain) {
        return real(exact).equals(real(plain)) ? plain : exact;
    }

    @Override
    public String identity() {
        String name = slashed(real(path.toAbsolutePath()));
        return IGNORES_CASE ? name.toLowerCase(Locale.ROOT) : name;
    }

    /** Follows the links in as much of the path as exists. */
    private static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            Path parent = path.getParent();
            return parent == null
                    ? path
                    : real(parent).resolve(path.getFileName()).normalize();
        }
    }

    private static String slashed(Path path) {
        return path.toString().replace(File.separatorChar, '/');
    }

    @Override
    public Location resolve(String relative) {
        return new LocalFile(path.resolve(relative));
    }

    @Override
    public @Nullable Info info() throws IOException {
        try {
            BasicFileAttributes facts = Files.readAttributes(path, BasicFileAttributes.class);
            // A pipe or a device counts as empty, so that nobody waits on it to see what it holds.
            long size = facts.isRegularFile() ? facts.size() : 0;
            return new Info(
                    this, facts.isDirectory(), size, facts.lastModifiedTime().toMillis());
        } catch (AccessDeniedException e) {
            throw e;
        } catch (IOException e) {
            if (Files.exists(path)) {
                throw e;
            }
            return null;
        }
    }

    @Override
    public List<Info> list() throws IOException {
        List<Info> found = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(path)) {
            for (Path entry : entries) {
                // A broken link is listed, so that it fails by name and is not just missing from the result.
                LocalFile file = new LocalFile(entry);
                Info info = Files.exists(entry) ? file.info() : null;
                found.add(info != null ? info : new Info(file, false, 0, 0));
            }
        } catch (DirectoryIteratorException e) {
            throw Objects.requireNonNull(e.getCause());
        }
        return found;
    }

    @Override
    public InputStream read() throws IOException {
        return Files.newInputStream(path);
    }

    @Override
    public OutputStream create() throws IOException {
        return Files.newOutputStream(path);
    }

    @Override
    public void makeFolder() throws IOException {
        try {
            if (!Files.isDirectory(path)) {
                Files.createDirectories(path);
            }
        } catch (FileAlreadyExistsException e) {
            throw new IOException("'" + e.getFile() + "' is not a folder", e);
        }
        if (!Files.isWritable(path)) {
            throw new AccessDeniedException(path.toString());
        }
    }

    @Override
    public void delete() throws IOException {
        if (Files.isDirectory(path, NOFOLLOW_LINKS)) {
            for (Info entry : list()) {
                entry.location().delete();
            }
        }
        Files.deleteIfExists(path);
    }

    @Override
    public @Nullable Closeable tryLock() throws IOException {
        FileChannel channel = FileChannel.open(path, CREATE, WRITE);
        boolean taken;
        try {
            taken = channel.tryLock() == null;
        } catch (OverlappingFileLockException e) {
            taken = true;
        } catch (IOException e) {
            // Some network file systems have no locks, which is no reason to refuse them.
            taken = false;
        }
        if (taken) {
            channel.close();
        }
        return taken ? null : channel;
    }

    @Override
    public Path newScratch() throws IOException {
        return Files.createDirectory(Path.of(address(), UUID.randomUUID().toString()));
    }

    @Override
    public Path fetch(Path folder) {
        return path;
    }

    /** As {@code Write} does, this keeps an old file's permissions and writes through a link. */
    @Override
    public void replaceWith(Path file, Location transit) throws IOException {
        Path target = real(path.toAbsolutePath());
        new LocalFile(Objects.requireNonNull(target.getParent())).makeFolder();
        if (Files.exists(target) && !Files.isWritable(target)) {
            throw new AccessDeniedException(path.toString());
        } else if (Files.isRegularFile(target)
                && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(file, Files.getPosixFilePermissions(target));
        }
        try {
            Files.move(file, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (AtomicMoveNotSupportedException e) {
            WholeFile.write(target, out -> Files.copy(file, out));
        }
    }

    @Override
    public String toString() {
        return path.toString();
    }
}
