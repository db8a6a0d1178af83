package org.polymagick.web.internal.studio;

import java.io.InputStream;
import java.net.URL;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The page's files, which are the resources in the folder {@code page} beside this class. */
final class PageFiles {
    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html; charset=utf-8",
            "css", "text/css; charset=utf-8",
            "js", "text/javascript; charset=utf-8",
            "svg", "image/svg+xml");

    /** Its only dot is the extension's, so it cannot lead out of the folder. */
    private static final Pattern NAME = Pattern.compile("[a-z][a-z/-]*\\.([a-z]+)");

    private PageFiles() {}

    /** What sends the file at that path, or null if there is none. */
    static @Nullable Route find(String path) {
        Matcher name = NAME.matcher(path.isEmpty() ? "index.html" : path);
        String type = name.matches() ? TYPES.get(name.group(1)) : null;
        URL file = type == null ? null : PageFiles.class.getResource("page/" + name.group());
        if (type == null || file == null) {
            return null;
        }
        return exchange -> {
            try (InputStream content = file.openStream()) {
                exchange.send(type, content.readAllBytes());
            }
        };
    }
}
