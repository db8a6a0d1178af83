package org.polymagick.web.internal.studio;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.catalog.FormatSpec;
import org.polymagick.internal.job.Fault;

/**
 * The file that a download is, and that the scripts write.
 *
 * @param stem its name without the extension. It holds nothing that a file system, a header or an option could misread
 */
record Target(String stem, FormatSpec format, @Nullable Integer quality) {
    /** In characters, which at four bytes each leaves room within the 255 of most file systems. */
    private static final int LONGEST_STEM = 56;

    static boolean suits(FormatSpec format) {
        return format.isWritable() && format.isEncoding();
    }

    static Target of(Picture picture, String formatName, @Nullable Integer quality) {
        FormatSpec format = Catalog.requireFormat(formatName);
        if (!suits(format)) {
            throw Fault.UNSUPPORTED.error(format.name() + " cannot be written to a file");
        }
        String stem = picture.origin()
                .title()
                .replaceFirst("(?<=.)\\.[^.]*$", "")
                .replaceAll("[^\\p{L}\\p{M}\\p{N}_-]+", "_")
                .replaceAll("^[_-]+|_$", "");
        int end = stem.offsetByCodePoints(0, Math.min(LONGEST_STEM, stem.codePointCount(0, stem.length())));
        return new Target((stem.isEmpty() ? "picture" : stem.substring(0, end)) + "-edited", format, quality);
    }

    /** A variant such as PNG8 has that of its family. */
    String extension() {
        FormatSpec family = format.mime().startsWith("image/")
                ? Catalog.format(format.mime().substring("image/".length()))
                : null;
        FormatSpec named = family != null && format.name().startsWith(family.name()) ? family : format;
        return "." + (named.names().contains("JPG") ? "jpg" : named.name().toLowerCase(Locale.ROOT));
    }

    /** The name for {@code Write}, with the format in front where the extension does not tell it. */
    String written() {
        boolean told = format.equals(Catalog.format(extension().substring(1)));
        return (told ? "" : format.name().toLowerCase(Locale.ROOT) + ":") + stem + extension();
    }

    /** The attributes for {@code ImageToBlob}. */
    Map<String, Object> attributes() {
        Map<String, Object> attributes = new LinkedHashMap<>(Map.of("magick", format.name()));
        if (quality != null) {
            attributes.put("quality", quality);
        }
        return attributes;
    }
}
