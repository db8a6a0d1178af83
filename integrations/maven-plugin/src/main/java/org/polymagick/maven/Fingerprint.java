package org.polymagick.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.apache.maven.artifact.Artifact;
import org.polymagick.batch.Refusal;

/** A short text that changes with anything that is added to it. */
final class Fingerprint {
    private final StringBuilder parts = new StringBuilder();

    Fingerprint add(String text) {
        parts.append(digest(text.getBytes(UTF_8)));
        return this;
    }

    /** By its bytes, so that a fresh copy is no change. */
    void addFile(Path file) throws Refusal {
        try {
            parts.append(digest(Files.readAllBytes(file)));
        } catch (IOException e) {
            throw new Refusal("cannot read '" + file + "'", e);
        }
    }

    /** The builds of a snapshot share its version, so their times tell them apart. */
    void addLibrary(Artifact library) {
        add(library.getId() + (library.isSnapshot() ? "@" + library.getFile().lastModified() : ""));
    }

    @Override
    public String toString() {
        return digest(parts.toString().getBytes(UTF_8));
    }

    private static String digest(byte[] bytes) {
        return UUID.nameUUIDFromBytes(bytes).toString();
    }
}
