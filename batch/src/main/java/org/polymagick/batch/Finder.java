package org.polymagick.batch;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import org.polymagick.batch.Report.Failure;
import org.polymagick.batch.storage.Location;
import org.polymagick.batch.storage.Location.Info;
import org.polymagick.batch.storage.Storage;
import org.polymagick.internal.file.Causes;

/** Finds the files that one name stands for. A search never enters the output folder, which would feed on itself. */
final class Finder {
    private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");
    private static final String ANY_FOLDERS = "**";

    /** An input, with its path from the folder where the search began. */
    record Source(Info file, String path) {}

    private final Storage storage;
    private final String outputFolder;
    private final List<Source> sources = new ArrayList<>();
    private final List<Failure> failures = new ArrayList<>();
    private int passedOver;

    /** The folders that lead to the one being searched, since a link may lead back to one of them. */
    private final Set<String> entered = new HashSet<>();

    private Finder(Storage storage, String outputFolder) {
        this.storage = storage;
        this.outputFolder = outputFolder;
    }

    /** Searches a file, a folder or, if nothing has that very name and {@code wildcards} is set, a pattern. */
    static Finder search(String name, boolean wildcards, Storage storage, String outputFolder) {
        Finder finder = new Finder(storage, outputFolder);
        try {
            finder.search(name, wildcards);
        } catch (IOException e) {
            finder.failures.add(new Failure(name, Causes.of(e)));
        } catch (PatternSyntaxException e) {
            finder.failures.add(new Failure(name, "no such file, and no valid pattern: " + e.getDescription()));
        }
        return finder;
    }

    List<Source> sources() {
        return sources;
    }

    List<Failure> failures() {
        return failures;
    }

    int passedOver() {
        return passedOver;
    }

    private void search(String name, boolean wildcards) throws IOException {
        Info found = name.isEmpty() ? null : lookUp(name, wildcards);
        Matcher wildcard = WILDCARD.matcher(name);
        if (found != null && found.isFolder()) {
            walk(found.location(), "");
        } else if (found != null) {
            sources.add(new Source(found, found.location().name()));
        } else if (wildcards && wildcard.find()) {
            int fixed = name.lastIndexOf('/', wildcard.start()) + 1;
            Info start = storage.at(name.substring(0, fixed)).info();
            if (start != null && start.isFolder()) {
                match(start.location(), "", List.of(name.substring(fixed).split("/+")));
            }
            if (sources.isEmpty()) {
                throw new IOException("no file matches");
            }
        } else {
            throw new IOException("no such file");
        }
    }

    private @Nullable Info lookUp(String name, boolean wildcards) throws IOException {
        try {
            return storage.at(name).info();
        } catch (IOException e) {
            // Some file systems reject a name with a wildcard outright.
            if (wildcards && WILDCARD.matcher(name).find()) {
                return null;
            }
            throw e;
        }
    }

    private void walk(Location folder, String prefix) {
        inside(folder, entry -> {
            String name = entry.location().name();
            if (name.startsWith(".")) {
                return;
            } else if (entry.isFolder()) {
                walk(entry.location(), prefix + name + "/");
            } else if (Pictures.include(entry)) {
                sources.add(new Source(entry, prefix + name));
            } else {
                passedOver++;
            }
        });
    }

    private void match(Location folder, String prefix, List<String> parts) {
        String part = parts.get(0);
        List<String> rest = parts.subList(1, parts.size());
        if (part.equals(ANY_FOLDERS) && rest.isEmpty()) {
            walk(folder, prefix);
            return;
        } else if (part.equals(ANY_FOLDERS)) {
            match(folder, prefix, rest);
        }
        PathMatcher pattern = FileSystems.getDefault().getPathMatcher("glob:" + part);
        inside(folder, entry -> {
            String name = entry.location().name();
            if ((name.startsWith(".") && !part.startsWith(".")) || !pattern.matches(Path.of(name))) {
                return;
            } else if (entry.isFolder() && rest.isEmpty()) {
                walk(entry.location(), prefix + name + "/");
            } else if (entry.isFolder()) {
                match(entry.location(), prefix + name + "/", part.equals(ANY_FOLDERS) ? parts : rest);
            } else if (rest.isEmpty()) {
                sources.add(new Source(entry, prefix + name));
            }
        });
    }

    /** Visits what a folder holds, in order of the names. */
    private void inside(Location folder, Consumer<Info> visitor) {
        String identity = folder.identity();
        if (!entered.add(identity)) {
            return;
        }
        try {
            folder.list().stream()
                    .filter(entry ->
                            !entry.isFolder() || !entry.location().identity().equals(outputFolder))
                    .sorted(Comparator.comparing(entry -> entry.location().toString()))
                    .forEachOrdered(visitor);
        } catch (IOException e) {
            failures.add(new Failure(folder.toString(), Causes.of(e)));
        } finally {
            entered.remove(identity);
        }
    }
}
