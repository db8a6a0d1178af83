package org.polymagick.batch;

import java.io.Serializable;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.value.MagickException;

/** Names an output after its input, with the escapes that {@code Get} has for the parts of a file's name. */
public final class Naming implements Serializable {
    /** Each output is named as its input is. */
    public static final String SAME = "%f";

    private static final long serialVersionUID = 1L;
    private static final Pattern ESCAPE = Pattern.compile("%(.?)");
    private static final Pattern EXTENSION = Pattern.compile("(?<=.)\\.([^.]+(?:\\.(?:gz|bz2|Z))?)\\z", Pattern.DOTALL);

    private final String pattern;
    private final @Nullable String format;

    private Naming(String pattern, @Nullable String format) {
        this.pattern = pattern;
        this.format = format;
    }

    /**
     * A checked naming.
     *
     * @param pattern a relative path, in which {@code %t} is the input's name without its extension, {@code %e} the
     *     extension, {@code %f} both and {@code %%} a percent sign
     * @param format the extension that takes the place of the input's, or null
     */
    public static Naming of(String pattern, @Nullable String format) throws Refusal {
        String subject = "the name '" + pattern + "' ";
        boolean hasExtension = false;
        for (Matcher escape = ESCAPE.matcher(pattern); escape.find(); ) {
            if (!escape.group(1).matches("[tef%]")) {
                throw new Refusal(subject + "has the unknown escape '" + escape.group() + "'; use %t, %e, %f or %%");
            }
            hasExtension |= escape.group(1).matches("[ef]");
        }
        if (Arrays.stream(pattern.split("[/\\\\]", -1))
                .anyMatch(part -> part.matches("\\.{0,2}") || part.equals(OutputFolder.OWN))) {
            throw new Refusal(subject + "must be a file's path inside the output folder");
        } else if (format != null && !hasExtension) {
            throw new Refusal(subject + "has no %e or %f for the format '" + format + "' to fill");
        }
        return new Naming(pattern, format == null ? null : writable(format.replaceFirst("^\\.", "")));
    }

    private static String writable(String format) throws Refusal {
        try {
            if (!Catalog.requireFormat(format).isWritable()) {
                throw new Refusal("the format '" + format + "' cannot be written");
            }
            return format;
        } catch (MagickException e) {
            throw new Refusal(e.status().message());
        }
    }

    /** The extension of a file's name, with any for compression after it; empty if there is none. */
    static String extensionOf(String name) {
        Matcher extension = EXTENSION.matcher(name);
        return extension.find() ? extension.group(1) : "";
    }

    /** The output's path for an input's, whose folders it keeps. */
    public String outputFor(String input) {
        int start = input.lastIndexOf('/') + 1;
        String name = input.substring(start);
        String own = extensionOf(name);
        String title = own.isEmpty() ? name : name.substring(0, name.length() - own.length() - 1);
        String extension = format != null ? format : own;
        String whole = extension.isEmpty() ? title : title + "." + extension;
        String filled = ESCAPE.matcher(pattern)
                .replaceAll(escape -> Matcher.quoteReplacement(
                        switch (escape.group(1)) {
                            case "t" -> title;
                            case "e" -> extension;
                            case "f" -> whole;
                            default -> "%";
                        }));
        boolean dangles = extension.isEmpty() && pattern.endsWith(".%e");
        return input.substring(0, start) + filled.substring(0, filled.length() - (dangles ? 1 : 0));
    }
}
