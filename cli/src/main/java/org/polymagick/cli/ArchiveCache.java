package org.polymagick.cli;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.polymagick.scripts.PrivateFolder;

/**
 * The user's own class-data archives, for installations that they cannot write to. Those for {@code /opt/a} lie in the
 * cache's {@code archives/opt/a}, where the launcher finds them without starting a process.
 */
final class ArchiveCache {
    private ArchiveCache() {}

    /** Makes the cache, or tidies it. Returns false if there is no place for one that nobody else can change. */
    static boolean prepare() {
        Path cache = PrivateFolder.named("polymagick");
        if (cache == null) {
            return false;
        }
        prune(cache.resolve("archives").toFile(), new File("/"));
        return true;
    }

    /** Removes the archives of installations that are gone, as after each upgrade. One that resists stays for next time. */
    private static void prune(File folder, File installation) {
        boolean gone = !installation.exists();
        for (File each : Objects.requireNonNullElse(folder.listFiles(), new File[0])) {
            if (Files.isDirectory(each.toPath(), NOFOLLOW_LINKS)) {
                // A draft belongs to the installation above it.
                prune(each, each.getName().endsWith(".new") ? installation : new File(installation, each.getName()));
            } else if (gone) {
                each.delete();
            }
        }
        if (gone) {
            folder.delete();
        }
    }
}
