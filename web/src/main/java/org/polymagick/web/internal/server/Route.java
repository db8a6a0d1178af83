package org.polymagick.web.internal.server;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.web.internal.exchange.Site;

/**
 * The script that answers an address.
 *
 * @param rest what follows its name
 */
record Route(Path script, String rest) {
    private static final List<String> EXTENSIONS = List.of(".groovy", ".js", ".mjs");

    /** The script that the whole path names, or null. A folder's is called {@code index}. */
    static @Nullable Route exact(Site site, String path) {
        return named(site, path.endsWith("/") ? path + "index" : path, "");
    }

    /** The script that the longest start of the path names, or null. */
    static @Nullable Route within(Site site, String path) {
        Route found = null;
        for (int end = path.indexOf('/', 1); end > 0; end = path.indexOf('/', end + 1)) {
            Route longer = named(site, path.substring(0, end), path.substring(end));
            found = longer != null ? longer : found;
            Path folder = site.place(path.substring(0, end));
            if (folder == null || !Files.isDirectory(folder)) {
                break;
            }
        }
        return found;
    }

    private static @Nullable Route named(Site site, String name, String rest) {
        for (String extension : EXTENSIONS) {
            Path script = site.place(name + extension);
            if (script != null && Files.isRegularFile(script)) {
                return new Route(script, rest);
            }
        }
        return null;
    }
}
