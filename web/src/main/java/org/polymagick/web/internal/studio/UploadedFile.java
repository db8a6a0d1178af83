package org.polymagick.web.internal.studio;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.polymagick.Magick;
import org.polymagick.internal.job.Fault;
import org.polymagick.value.MagickException;
import org.polymagick.value.Status;

/**
 * Reads a file that the page sends as a script would read it from disk. It passes through a folder of its own, which is
 * all that it may refer to, and keeps its extension, which some formats are known by.
 */
final class UploadedFile {
    private static final Pattern EXTENSIONS = Pattern.compile("(\\.[A-Za-z0-9]{1,8}){0,2}\\z");

    /** No file that the engine reads is larger. */
    private static final long MOST_BYTES = Integer.MAX_VALUE;

    private UploadedFile() {}

    /** The frames, and the status of reading them. */
    record Content(Magick images, Status status) {}

    static Content read(String name, InputStream content) {
        try {
            Matcher extensions = EXTENSIONS.matcher(name);
            Path folder = Files.createTempDirectory("polymagick-studio");
            Path file = folder.resolve("upload" + (extensions.find() ? extensions.group() : ""));
            try {
                save(content, file);
                return read(file, name);
            } finally {
                Files.deleteIfExists(file);
                Files.delete(folder);
            }
        } catch (IOException e) {
            throw Fault.FILE.error("unable to receive '" + name + "': " + e.getMessage(), e);
        }
    }

    private static void save(InputStream content, Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            byte[] buffer = new byte[1 << 16];
            long total = 0;
            for (int count = content.read(buffer); count >= 0; count = content.read(buffer)) {
                total += count;
                if (total > MOST_BYTES) {
                    throw new IOException("it is larger than 2 GiB");
                }
                out.write(buffer, 0, count);
            }
        }
    }

    private static Content read(Path file, String name) {
        Magick images = new Magick(Map.of("read-folders", file.resolveSibling(""), "allow", "none"));
        Status status = images.Read(file);
        Status named = Status.of(status.code(), status.message().replace(file.toString(), name));
        if (named.isError()) {
            throw new MagickException(named, null);
        }
        return new Content(images, named);
    }
}
