package org.polymagick.internal.file;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;

/** Writes a file that is not an image as {@code Write} does one that is: within the policy, and whole or not at all. */
public final class WholeFile {
    /** Fills the file, and returns how many bytes that took. */
    @FunctionalInterface
    public interface Filling {
        long into(OutputStream out) throws IOException;
    }

    private WholeFile() {}

    public static long write(Path file, Filling filling) throws IOException {
        try (StagedFiles files = new StagedFiles()) {
            long size;
            try (OutputStream out = files.open(file)) {
                size = filling.into(out);
            }
            files.commit();
            return size;
        }
    }
}
