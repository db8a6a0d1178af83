package org.polymagick.web.internal.studio;

import java.io.File;
import java.util.regex.Pattern;

/**
 * The name by which a script reads a picture.
 *
 * @param isFile whether it is just a file's name; if not, it is in the syntax of {@code logo:} and {@code a.gif[0]}
 */
public record Origin(String name, boolean isFile) {
    private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\p{N}_./][\\p{L}\\p{M}\\p{N}_./ -]*");

    /** A name as the user typed it, where a file that exists wins over the syntax. */
    public static Origin typed(String name) {
        return new Origin(name, new File(name).exists());
    }

    public static Origin file(String name) {
        return new Origin(name, true);
    }

    /** Whether it is a file's name that could be taken for more: an option, a pattern, a command or a format. */
    boolean looksLikeSyntax() {
        return isFile && !PLAIN.matcher(name).matches();
    }

    /** The name without its folders. */
    public String title() {
        String last = new File(name).getName();
        return last.isEmpty() ? name : last;
    }
}
