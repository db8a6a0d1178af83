package org.polymagick.scripts;

import com.sun.security.auth.module.UnixSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.jspecify.annotations.Nullable;

/** Finds a place in the user's cache folder where code can be kept: nobody else can read it, change it or swap it. */
public final class PrivateFolder {
    private static final int OPEN_TO_OTHERS = 0b000_111_111;
    private static final int WRITABLE_BY_OTHERS = 0b000_010_010;

    /** In a folder such as /tmp, this bit keeps users from renaming each other's entries. */
    private static final int STICKY = 1 << 9;

    private PrivateFolder() {}

    /** The folder with that name, made if need be, or null if this user has no such place. */
    public static @Nullable Path named(String name) {
        try {
            Path caches = caches();
            if (caches == null) {
                return null;
            }
            long user = new UnixSystem().getUid();
            Path folder = enter(enter(caches, user).resolve(name), user);
            return owner(folder) == user && (mode(folder) & OPEN_TO_OTHERS) == 0 ? folder : null;
        } catch (IOException | UnsupportedOperationException | IllegalArgumentException | LinkageError e) {
            // No home, a read-only or shared one, or a system without Unix's owners and modes.
            return null;
        }
    }

    /** As the XDG Base Directory Specification has it, a relative path counts as none. */
    private static @Nullable Path caches() {
        String chosen = System.getenv("XDG_CACHE_HOME");
        String home = System.getenv("HOME");
        if (chosen != null && chosen.startsWith("/")) {
            return Path.of(chosen);
        }
        return home != null && home.startsWith("/") ? Path.of(home, ".cache") : null;
    }

    /** The real path of a safe folder. Only its last step is made, since a home that is missing is missing on purpose. */
    private static Path enter(Path folder, long user) throws IOException {
        Path parent = folder.getParent();
        if (parent != null && !Files.exists(folder)) {
            requireSafe(parent.toRealPath(), user);
            Files.createDirectories(
                    folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        }
        Path real = folder.toRealPath();
        requireSafe(real, user);
        return real;
    }

    private static void requireSafe(Path folder, long user) throws IOException {
        for (Path each = folder; each != null; each = each.getParent()) {
            long owner = owner(each);
            int mode = mode(each);
            if ((owner != user && owner != 0) || ((mode & WRITABLE_BY_OTHERS) != 0 && (mode & STICKY) == 0)) {
                throw new IOException("another user can change " + each);
            }
        }
    }

    private static long owner(Path file) throws IOException {
        return Integer.toUnsignedLong((Integer) Files.getAttribute(file, "unix:uid"));
    }

    private static int mode(Path file) throws IOException {
        return (Integer) Files.getAttribute(file, "unix:mode");
    }
}
