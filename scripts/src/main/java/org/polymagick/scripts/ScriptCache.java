package org.polymagick.scripts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** One script's place in the user's cache of compiled scripts. Whatever goes wrong here, the script is just compiled. */
final class ScriptCache {
    private static final long MOST_BYTES = 32L << 20;

    /** What a file takes on disk at the least. */
    private static final long BLOCK_BYTES = 4096;

    private final Path folder;
    private final Path entry;
    private final byte[] key;

    private ScriptCache(Path folder, String name, byte[] key) {
        this.folder = folder;
        this.entry = folder.resolve(name);
        this.key = key;
    }

    /** Null where there can be no cache. */
    static @Nullable ScriptCache of(Path script, String text, Toolchain toolchain) {
        Path folder = PrivateFolder.named("polymagick");
        if (folder == null) {
            return null;
        }
        // Two scripts whose names collide only take turns, since the key tells them apart.
        String identity = script.toAbsolutePath() + "\n" + toolchain.root() + "\n" + System.getProperty("java.home");
        String key = identity + "\n" + toolchain.fingerprint() + compilerSettings() + "\n" + text;
        return new ScriptCache(folder, Integer.toHexString(identity.hashCode()) + ".script", key.getBytes(UTF_8));
    }

    private static String compilerSettings() {
        StringBuilder settings = new StringBuilder();
        for (String name : new TreeSet<>(System.getProperties().stringPropertyNames())) {
            if (name.startsWith("groovy.") || name.equals("file.encoding")) {
                settings.append(name)
                        .append('=')
                        .append(System.getProperty(name))
                        .append('\n');
            }
        }
        return settings.toString();
    }

    byte[] key() {
        return key;
    }

    /** The script as it was last compiled, or null if that is missing, damaged or out of date. */
    @Nullable
    CompiledScript load(File scriptFolder) {
        try {
            CompiledScript script = CompiledScript.decode(Files.readAllBytes(entry));
            return script.isCurrent(key, scriptFolder) ? script : null;
        } catch (IOException e) {
            return null;
        }
    }

    void store(CompiledScript script) {
        Path draft = Path.of(entry + "." + Long.toHexString(System.nanoTime()));
        try {
            try {
                Files.move(Files.write(draft, script.encode()), entry, ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
            trim();
        } catch (IOException ignored) {
            // The folder is read-only or full, so the next run compiles too.
        }
    }

    /** Keeps the entries that were written last. Drafts that a killed run left age out with the others. */
    private void trim() throws IOException {
        record Stored(File file, long time) {}
        List<Stored> newestFirst = Arrays.stream(Objects.requireNonNullElse(
                        folder.toFile().listFiles((parent, name) -> name.contains(".script")), new File[0]))
                .map(file -> new Stored(file, file.lastModified()))
                .sorted(Comparator.comparingLong(Stored::time).reversed())
                .toList();
        long total = 0;
        for (Stored each : newestFirst) {
            total += Math.max(BLOCK_BYTES, each.file().length());
            if (total > MOST_BYTES) {
                Files.deleteIfExists(each.file().toPath());
            }
        }
    }
}
