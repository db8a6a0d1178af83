package org.polymagick.internal.view;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;

/** A folder with a known name that only this user can enter, in a place where another could have made it first. */
record OwnFolder(Path path) {
    private static final Set<PosixFilePermission> PRIVATE = PosixFilePermissions.fromString("rwx------");

    /** The folder, made if need be. */
    Path enter() throws IOException {
        if (!path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            // On Windows each user has a temporary folder that is closed to the others.
            return Files.createDirectories(path);
        }
        try {
            return Files.createDirectory(path, PosixFilePermissions.asFileAttribute(PRIVATE));
        } catch (FileAlreadyExistsException e) {
            if (!isPrivate()) {
                throw new IOException(
                        "'" + path + "' is not a folder of this user alone; remove it, or set XDG_RUNTIME_DIR", e);
            }
            return path;
        }
    }

    /** A new file tells who this user is, also where the user has no name. */
    private boolean isPrivate() throws IOException {
        PosixFileAttributes facts = Files.readAttributes(path, PosixFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        if (!facts.isDirectory() || !facts.permissions().equals(PRIVATE)) {
            return false;
        }
        try {
            Path own = Files.createTempFile(path, null, null);
            boolean same = Files.getOwner(own).equals(facts.owner());
            Files.delete(own);
            return same;
        } catch (AccessDeniedException e) {
            return false;
        }
    }
}
