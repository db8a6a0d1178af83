package org.polymagick.batch.storage;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says where names lead. A plain path or a {@code file:} URL is a file of this machine, and any other URL is remote. */
public record Storage(Remote remote) {
    /** Knows no remote file system. */
    public static final Storage LOCAL = new Storage(url -> {
        throw new IOException("only --spark reaches other file systems");
    });

    private static final Pattern URL = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]+:/");
    private static final Pattern FILE_URL = Pattern.compile("(?i)file:(?://(?:localhost)?)?(?=/(?!/))");

    /** Opens the file system that a URL names. */
    @FunctionalInterface
    public interface Remote {
        Location at(String url) throws IOException;
    }

    public Location at(String name) throws IOException {
        Matcher local = FILE_URL.matcher(name);
        try {
            if (local.lookingAt()) {
                return new LocalFile(Path.of(name.substring(local.end())));
            }
            return URL.matcher(name).lookingAt() ? remote.at(name) : new LocalFile(Path.of(name));
        } catch (InvalidPathException e) {
            throw new IOException("it cannot be a file's name here: " + e.getReason(), e);
        }
    }
}
