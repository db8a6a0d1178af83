package org.polymagick.web.internal.exchange;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.job.Folders;

/** A folder of scripts and of files that strangers may name. */
public final class Site {
    /** Also what editors and tools leave beside a script, such as {@code a.js~} and {@code a.groovy.bak}. */
    private static final Pattern SOURCE = Pattern.compile("(?i)\\.(groovy|m?js|class)(?![a-z0-9])");

    private final Path root;
    private final Folders inside;

    public Site(Path folder) throws IOException {
        root = folder.toRealPath();
        inside = Folders.of(List.of(root.toString()));
    }

    public Path root() {
        return root;
    }

    /** Where a name with slashes leads, or null if that is hidden or outside, as written or once links are followed. */
    public @Nullable Path place(String name) {
        if (name.indexOf('\\') >= 0) {
            return null;
        }
        try {
            Path place = root.resolve(name.replaceFirst("^/+", ""));
            return isOpen(place) && inside.hold(place) && isOpen(real(place)) ? place : null;
        } catch (InvalidPathException | IOException e) {
            return null;
        }
    }

    /** The same, and null for a script's source too. */
    public @Nullable Path file(String name) {
        Path place = place(name);
        try {
            return place == null || isSource(place) || isSource(real(place)) ? null : place;
        } catch (IOException e) {
            return null;
        }
    }

    private static Path real(Path place) throws IOException {
        return Files.exists(place) ? place.toRealPath() : place;
    }

    private boolean isOpen(Path place) {
        for (int i = root.getNameCount(); i < place.getNameCount(); i++) {
            if (place.getName(i).toString().startsWith(".")) {
                return false;
            }
        }
        return place.startsWith(root);
    }

    private boolean isSource(Path place) {
        return !place.equals(root)
                && SOURCE.matcher(String.valueOf(place.getFileName())).find();
    }
}
