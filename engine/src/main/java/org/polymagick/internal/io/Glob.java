package org.polymagick.internal.io;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.polymagick.internal.file.Causes;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Folders;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Scope;
import org.polymagick.internal.text.Literal;

/** Expands {@code *}, {@code ?}, {@code [a-z]} and {@code {a,b}} in any part of a path, as a shell does. */
final class Glob {
    private Glob() {}

    static boolean isPattern(String path) {
        return path.chars().anyMatch(c -> "*?[{".indexOf(c) >= 0);
    }

    /** The files that match, in order of their names. Hidden ones match only a pattern that starts with a dot. */
    static List<Path> expand(String pattern) {
        List<Path> found = List.of(Path.of(pattern.startsWith("/") ? "/" : ""));
        for (String part : pattern.split("/", -1)) {
            List<Path> next = new ArrayList<>();
            for (Path folder : found) {
                next.addAll(isPattern(part) ? matches(folder, part) : List.of(folder.resolve(Literal.restore(part))));
            }
            found = next;
        }
        Folders readable = Job.current().policy().readable();
        return found.stream()
                .filter(file -> Files.isRegularFile(Scope.resolve(file)))
                .filter(readable::hold)
                .sorted()
                .toList();
    }

    private static List<Path> matches(Path folder, String part) {
        StringBuilder glob = new StringBuilder();
        for (int i = 0; i < part.length(); i++) {
            String written = part.substring(i, i + 1);
            String meant = Literal.restore(written);
            glob.append(meant.equals(written) ? "" : "\\").append(meant);
        }
        List<Path> found = new ArrayList<>();
        Path real = Scope.resolve(folder);
        if (Files.isDirectory(real)) {
            try (DirectoryStream<Path> entries = Files.newDirectoryStream(real, glob.toString())) {
                entries.forEach(entry -> found.add(folder.resolve(entry.getFileName())));
            } catch (IOException e) {
                throw Fault.FILE.error("unable to list '" + folder + "': " + Causes.of(e), e);
            }
        }
        found.removeIf(entry -> entry.getFileName().toString().startsWith(".") && !part.startsWith("."));
        return found;
    }
}
