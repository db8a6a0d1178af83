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
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Gate;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Scope;
import org.polymagick.internal.text.Literal;
import org.polymagick.internal.text.UrlEscapes;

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
    /** Of single letters only {@code x:} is a prefix, and not where it starts a path as a drive does. */
    private static final Pattern PREFIX =
            Pattern.compile("(8?[A-Za-z][A-Za-z0-9-]+|[xX](?!:[/\\\\])):(.*)", Pattern.DOTALL);

    private static final Pattern SELECTION = Pattern.compile("(.*)\\[([-+\\d x,.%!<>^@:]+)]", Pattern.DOTALL);
    private static final Pattern COUNTER = Pattern.compile("%(?:0([1-9]))?d");
    private static final Pattern URL = Pattern.compile("(?i)(https?|ftp)://.*", Pattern.DOTALL);
    private static final Pattern FILE_URL = Pattern.compile("(?i)file:(?://([^/]*))?(.*)", Pattern.DOTALL);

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
        FileName parsed = selection.matches() && !exists(rest)
                ? new FileName(format, selection.group(1), selection.group(2))
                : new FileName(format, rest, null);
        Matcher local = FILE_URL.matcher(parsed.path);
        return local.matches() && !parsed.isMade() && !parsed.exists() ? parsed.withPath(localPath(local)) : parsed;
    }

    /** A {@code file:} URL is another spelling of one plain file's name. */
    private static String localPath(Matcher url) {
        String host = url.group(1);
        if ((host != null && !host.isEmpty() && !host.equalsIgnoreCase("localhost"))
                || url.group(2).isEmpty()) {
            throw new IllegalArgumentException(
                    "'" + Literal.restore(url.group()) + "' names no file of this machine; write file:///folder/name");
        }
        return Literal.protect(exists(url.group(2)) ? url.group(2) : UrlEscapes.decode(url.group(2)));
    }

    /** A path that is taken as it is. */
    static FileName plain(Path path) {
        return new FileName(null, Literal.protect(path.toString()), null);
    }

    private static boolean exists(String name) {
        return !name.equals("-") && Scope.file(Literal.restore(name)).exists();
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
        return !isMade() && !isStandardStream() && !isCommand() && !isUrl();
    }

    boolean isCommand() {
        return path.startsWith("|") && !isMade() && !exists();
    }

    boolean isUrl() {
        return URL.matcher(path).matches() && !isMade() && !exists();
    }

    boolean isScreen() {
        return format != null && format.has(Trait.SCREEN);
    }

    /** What follows the bar, with its protection still on. */
    String command() {
        if (path.substring(1).isBlank()) {
            throw new IllegalArgumentException("no command follows the '|'");
        }
        return path.substring(1);
    }

    /** A name that parses to this one. */
    String written() {
        return (format == null ? "" : format.name() + ":") + path + (selection == null ? "" : "[" + selection + "]");
    }

    /** The name as it was meant, without protection. */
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

    /** Refuses a command or a URL whose gate is closed. */
    void checkGate() {
        Job.current().policy().check(isCommand() ? Gate.PIPE : Gate.URL, text(), isCommand() ? "a command" : "a URL");
    }

    /** Refuses a command, a URL or the screen whatever the gates say, for a name that {@code holder} gave and the user did not. */
    void requireLocal(String holder) {
        FileName source = source();
        if (source.isCommand() || source.isUrl() || source.isScreen()) {
            throw Fault.POLICY.error("'" + (isScreen() ? Literal.restore(written()) : text()) + "' names "
                    + (source.isScreen() ? "the screen" : source.isCommand() ? "a command" : "a URL") + ", which "
                    + holder + " never may; give it to Read or Write, or on the command line");
        }
    }

    /** The name whose bytes are read: this one, or for {@code tile:a.gif} the one inside. */
    FileName source() {
        return format != null && format.newCodec() instanceof Derivation && !path.isEmpty() ? inner() : this;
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
        FileName bare = isUrl() ? withPath(path.replaceFirst("(?s)[?#].*", "")) : this;
        int dot = bare.extensionStart();
        return dot == bare.path.length()
                ? ""
                : bare.path.substring(dot + 1, Wrapper.strip(bare.path).length());
    }

    private int extensionStart() {
        String bare = Wrapper.strip(path);
        int dot = bare.lastIndexOf('.');
        return dot > Math.max(bare.lastIndexOf('/'), bare.lastIndexOf(File.separatorChar)) ? dot : path.length();
    }

    /** Whether it holds a place for a frame's number, as {@code frame-%02d.png} does. */
    boolean hasCounter() {
        return COUNTER.matcher(path).find() && !exists() && !isCommand() && !isUrl();
    }

    /** The name of one frame's file: the number goes in its place, or else before the extension. */
    FileName numbered(int number) {
        Matcher counter = COUNTER.matcher(path);
        if (!counter.find() || isUrl()) {
            return withPath(path.substring(0, extensionStart()) + "-" + number + path.substring(extensionStart()));
        }
        String digits = Integer.toString(number);
        int width = counter.group(1) == null ? 0 : Integer.parseInt(counter.group(1));
        return withPath(counter.replaceFirst("0".repeat(Math.max(0, width - digits.length())) + digits));
    }
}
