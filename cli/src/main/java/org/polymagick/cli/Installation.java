package org.polymagick.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.polymagick.scripts.Toolchain;

/** The checkout whose launcher started this JVM. */
record Installation(Path root) implements Toolchain {
    /** Null if no launcher started this JVM. Its class path is then unknown, so nothing may be cached. */
    static @Nullable Installation current() {
        String root = System.getProperty("polymagick.root");
        return root == null ? null : new Installation(Path.of(root));
    }

    Path launcher() {
        return root.resolve("polymagick");
    }

    @Override
    public String fingerprint() {
        File target = root.resolve("cli/target").toFile();
        File[] jars = Objects.requireNonNullElse(new File(target, "lib").listFiles(), new File[0]);
        Arrays.sort(jars);
        StringBuilder text = new StringBuilder();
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
