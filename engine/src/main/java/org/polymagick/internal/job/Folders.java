package org.polymagick.internal.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The folders inside which files may be used, or all. Links are followed before a path is judged. */
public final class Folders {
    public static final Folders ALL = new Folders(null);

    private static final int MOST_LINKS = 40;

    private final @Nullable List<Path> roots;

    private Folders(@Nullable List<Path> roots) {
        this.roots = roots;
    }

    /** Those folders, which must exist, and everything below them. */
    public static Folders of(List<String> names) {
        List<Path> roots = new ArrayList<>();
        for (String name : names) {
            Path root = resolved(Path.of(name), 0);
            if (name.isEmpty() || root == null || !Files.isDirectory(root)) {
                throw new IllegalArgumentException("there is no folder '" + name + "'");
            }
            roots.add(root);
        }
        return new Folders(List.copyOf(roots));
    }

    /** Whether the file, which need not exist, lies in one of the folders. */
    public boolean hold(Path file) {
        if (roots == null) {
            return true;
        }
        Path real = resolved(file, 0);
        return real != null && roots.stream().anyMatch(real::startsWith);
    }

    /** Where the path leads once every link is followed, a dangling one too; null if the links never end. */
    private static @Nullable Path resolved(Path file, int links) {
        Path path = Scope.resolve(file).toAbsolutePath();
        try {
            if (Files.exists(path)) {
                return path.toRealPath();
            } else if (Files.isSymbolicLink(path)) {
                return links < MOST_LINKS
                        ? resolved(path.resolveSibling(Files.readSymbolicLink(path)), links + 1)
                        : null;
            }
        } catch (IOException e) {
            return null;
        }
        Path parent = path.getParent() == null ? null : resolved(path.getParent(), links);
        return parent == null ? null : parent.resolve(path.getFileName()).normalize();
    }

    @Override
    public String toString() {
        return roots == null ? "all" : roots.stream().map(Path::toString).collect(Collectors.joining(", "));
    }
}
