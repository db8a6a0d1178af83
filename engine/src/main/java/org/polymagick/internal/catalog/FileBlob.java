package org.polymagick.internal.catalog;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Blob;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Scope;
import org.polymagick.value.MagickException;

/** The bytes of a named file, which is read once. */
final class FileBlob implements Blob {
    /** ImageMagick names a profile's format before its file; here the content tells. */
    private static final Pattern FORMAT = Pattern.compile("^(?i:icc|icm|iptc|8bim|xmp|exif|app1):");

    private final String name;
    private byte @Nullable [] bytes;

    FileBlob(String name, byte @Nullable [] bytes) {
        this.name = name;
        this.bytes = bytes;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public synchronized byte[] bytes() {
        if (bytes == null) {
            bytes = name.isEmpty() ? new byte[0] : read();
        }
        return bytes;
    }

    private byte[] read() {
        byte[] content =
                contents(Scope.file(name).exists() ? name : FORMAT.matcher(name).replaceFirst(""));
        if (content.length == 0) {
            throw problem(name, "the file is empty", null);
        }
        return content;
    }

    static byte[] contents(String name) {
        try {
            Path path = Job.current().policy().forReading(Path.of(name));
            if (!Files.isRegularFile(path)) {
                throw problem(name, Files.exists(path) ? "it is not a file" : "no such file", null);
            }
            Job.current().limits().checkMemory(Files.size(path), "reading '" + name + "'");
            return Files.readAllBytes(path);
        } catch (AccessDeniedException e) {
            throw problem(name, "permission denied", e);
        } catch (IOException | InvalidPathException e) {
            throw problem(name, String.valueOf(e.getMessage()), e);
        }
    }

    private static MagickException problem(String name, String reason, @Nullable Exception cause) {
        return Fault.FILE.error("unable to open '" + name + "': " + reason, cause);
    }
}
