package org.polymagick.internal.io;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.catalog.FormatSpec;
import org.polymagick.internal.codec.Derivation;
import org.polymagick.internal.codec.Generator;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.text.Literal;

/**
 * A name split into its parts: {@code png:photo.dat[0]}. A file that exists under the whole name, or under a part of it,
 * wins over the syntax.
 *
 * @param format the format that a prefix names
 * @param path the rest, with {@link Literal} protection still on
 * @param selection what stood in brackets at the end
 */
record FileName(
        @Nullable FormatSpec format, String path, @Nullable String selection) {
    private static final Pattern PREFIX = Pattern.compile("(8?[A-Za-z][A-Za-z0-9-]+):(.*)", Pattern.DOTALL);
    private static final Pattern SELECTION = Pattern.compile("(.*)\\[([-+\\d x,.%!<>^@:]+)]", Pattern.DOTALL);
    private static final Pattern COUNTER = Pattern.compile("%(?:0([1-9]))?d");
    private static final Pattern URL = Pattern.compile("(?i)(https?|ftp|file)://.*", Pattern.DOTALL);

    static FileName parse(String name) {
        if (name.isEmpty()) {
            throw new IllegalArgumentException("the file name is empty");
        } else if (exists(name)) {
            return new FileName(null, Literal.protect(name), null);
        }
        Matcher prefix = PREFIX.matcher(name);
        FormatSpec format = prefix.matches() ? Catalog.format(prefix.group(1)) : null;
        String rest = format == null ? name : prefix.group(2);
        Matcher selection = SELECTION.matcher(rest);
        return selection.matches() && !exists(rest)
                ? new FileName(format, selection.group(1), selection.group(2))
                : new FileName(format, rest, null);
    }

    /** A path that is taken as it is. */
    static FileName plain(Path path) {
        return new FileName(null, Literal.protect(path.toString()), null);
    }

    private static boolean exists(String name) {
        return !name.equals("-") && new File(Literal.restore(name)).exists();
    }

    boolean exists() {
        return exists(path);
    }

    /** Whether it means standard input or output. */
    boolean isStandardStream() {
        return path.equals("-");
    }

    /** Whether it names an image that is generated, or derived from another. */
    boolean isMade() {
        Object codec = format == null ? null : format.newCodec();
        return codec instanceof Generator || codec instanceof Derivation;
    }

    /** Whether it names files, as a made image, a standard stream, a command and a URL do not. */
    boolean isFile() {
        return !isMade()
                && !isStandardStream()
                && (exists() || !(path.startsWith("|") || URL.matcher(path).matches()));
    }

    /** A name that parses to this one. */
    String written() {
        return (format == null ? "" : format.name() + ":") + path + (selection == null ? "" : "[" + selection + "]");
    }

    /** The name for messages and for the {@code filename} attribute. */
    String text() {
        return Literal.restore(path);
    }

    /** What follows the prefix, as a name of its own, which may have a prefix too. */
    FileName inner() {
        return parse(withoutSelection().path);
    }

    /** With what looked like a selection as the end of the path, as it is in a text or when writing. */
    FileName withoutSelection() {
        return selection == null ? this : new FileName(format, path + "[" + selection + "]", null);
    }

    FileName withPath(String other) {
        return new FileName(format, other, selection);
    }

    Path file() {
        boolean inHome = path.startsWith("~/") && !exists();
        try {
            return Path.of(inHome ? System.getProperty("user.home") + text().substring(1) : text());
        } catch (InvalidPathException e) {
            String advice = text().chars().anyMatch(c -> c > 127)
                    ? "; start the JVM in a UTF-8 locale, such as LC_ALL=C.UTF-8"
                    : "";
            throw Fault.FILE.error("'" + text() + "' cannot be a file name here: " + e.getReason() + advice, e);
        }
    }

    /** Refuses a name that would reach beyond plain files. */
    void requirePlainFile() {
        String kind = path.startsWith("|")
                ? "a command"
                : path.startsWith("@") ? "a list of files" : URL.matcher(path).matches() ? "a URL" : null;
        if (kind != null && !exists()) {
            throw Fault.POLICY.error("'" + text() + "' names " + kind
                    + ", which is not allowed; if it is a file's name, pass it through Magick.literal");
        }
    }

    /** The word before a colon that looks like a format's name and is not one, or null. */
    @Nullable
    String unknownPrefix() {
        Matcher prefix = PREFIX.matcher(path);
        return prefix.matches() ? prefix.group(1) : null;
    }

    /** The format that the prefix names or, without one, the extension. */
    @Nullable
    FormatSpec claimedFormat() {
        return format != null || extension().isEmpty() ? format : Catalog.format(extension());
    }

    /** The extension, looking past one for compression; empty if there is none. */
    String extension() {
        int dot = extensionStart();
        return dot == path.length()
                ? ""
                : path.substring(dot + 1, Wrapper.strip(path).length());
    }

    private int extensionStart() {
        String bare = Wrapper.strip(path);
        int dot = bare.lastIndexOf('.');
        return dot > Math.max(bare.lastIndexOf('/'), bare.lastIndexOf(File.separatorChar)) ? dot : path.length();
    }

    /** Whether it holds a place for a frame's number, as {@code frame-%02d.png} does. */
    boolean hasCounter() {
        return COUNTER.matcher(path).find() && !exists();
    }

    /** The name of one frame's file: the number goes in its place, or else before the extension. */
    FileName numbered(int number) {
        Matcher counter = COUNTER.matcher(path);
        if (!counter.find()) {
            return withPath(path.substring(0, extensionStart()) + "-" + number + path.substring(extensionStart()));
        }
        String digits = Integer.toString(number);
        int width = counter.group(1) == null ? 0 : Integer.parseInt(counter.group(1));
        return withPath(counter.replaceFirst("0".repeat(Math.max(0, width - digits.length())) + digits));
    }
}
