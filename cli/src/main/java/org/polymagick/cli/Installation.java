package org.polymagick.cli;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.polymagick.scripts.Toolchain;

/** The checkout or unpacked archive whose launcher started this JVM. */
record Installation(Path root) implements Toolchain {
    /** Null if no launcher started this JVM. Its class path is then unknown, so nothing may be cached. */
    static @Nullable Installation current() {
        String root = System.getProperty("polymagick.root");
        return root == null ? null : new Installation(Path.of(root));
    }

    Path launcher() {
        return root.resolve(isCheckout() ? "polymagick" : "bin/polymagick");
    }

    boolean isCheckout() {
        return Files.exists(root.resolve("cli/pom.xml"));
    }

    /** The folder with the command line's jar, and the others in {@code lib}. */
    Path jars() {
        return isCheckout() ? root.resolve("cli/target") : root;
    }

    /** What tells two downloads apart, since the files of all have the same time. A checkout has none. */
    private String buildId() {
        try {
            return isCheckout()
                    ? ""
                    : Files.readString(root.resolve("build-id")).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The launcher reads the first line of this in the stamp of a {@link ClassArchive}. */
    @Override
    public String fingerprint() {
        File target = jars().toFile();
        File[] jars = Objects.requireNonNullElse(new File(target, "lib").listFiles(), new File[0]);
        Arrays.sort(jars);
        StringBuilder text = new StringBuilder(buildId()).append('\n');
        text.append(System.getProperty("java.home")).append(' ');
        text.append(System.getProperty("java.vm.version")).append('\n');
        text.append(describe(new File(target, "polymagick-cli.jar")));
        for (File jar : jars) {
            text.append(describe(jar));
        }
        return text.toString();
    }

    /** A line that changes when the file is written, moved, made or removed. */
    static String describe(File file) {
        return file + " " + file.length() + " " + file.lastModified() + "\n";
    }
}
