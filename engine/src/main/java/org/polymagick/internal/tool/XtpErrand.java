package org.polymagick.internal.tool;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.argv.Session;
import org.polymagick.internal.file.Causes;
import org.polymagick.internal.file.WholeFile;
import org.polymagick.internal.image.TextSink;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Folders;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limit;
import org.polymagick.internal.job.Scope;
import org.polymagick.internal.remote.Ftp;
import org.polymagick.internal.text.Literal;

/** What one {@code xtp} command moves, lists or prints. A file that fails is reported, and the rest go on. */
final class XtpErrand {
    private enum Mode {
        GET,
        PUT,
        RETRIEVE,
        DIRECTORY,
        PRINT;

        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private interface Part {
        void run() throws IOException;
    }

    private final Session options;
    private final @Nullable String system;
    private final Report report;
    private final Mode mode;

    /** The URL's folder, which is empty or ends in a slash. */
    private final String folder;

    private final String name;
    private final boolean single;
    private final Predicate<String> wanted;
    private final Predicate<String> excluded;
    private final Path local;
    private int matched;

    /** Checks the options, so that a wrong one is told before any connection is made. */
    XtpErrand(String path, Session options, @Nullable String system, Report report) {
        this.options = options;
        this.system = system;
        this.report = report;
        List<Mode> modes = Stream.of(Mode.values())
                .filter(each -> options.has(each.word()))
                .toList();
        if (modes.size() > 1) {
            throw Fault.OPTION.error(
                    "-" + modes.get(0).word() + " and -" + modes.get(1).word() + " exclude each other");
        }
        mode = modes.isEmpty() ? Mode.GET : modes.get(0);
        folder = path.substring(0, path.lastIndexOf('/') + 1);
        name = path.substring(folder.length());
        boolean globs = mode == Mode.GET || mode == Mode.PUT;
        single = globs && name.chars().noneMatch(c -> "*?[{".indexOf(c) >= 0);
        if (globs && name.isEmpty()) {
            throw Fault.OPTION.error("the URL names no file; end it with a name or with *, or use -retrieve");
        } else if (options.has("file") && !single) {
            throw Fault.OPTION.error("-file needs -get or -put, and a URL that names one file");
        }
        String exclude = options.given("exclude");
        try {
            wanted = single
                    ? name::equals
                    : globs ? glob(name) : Pattern.compile(name).asPredicate();
            excluded = exclude == null ? any -> false : Pattern.compile(exclude).asPredicate();
        } catch (PatternSyntaxException e) {
            throw Fault.OPTION.error("'" + e.getPattern() + "' is not a valid pattern: " + e.getDescription(), e);
        }
        local = Scope.resolve(Path.of(Literal.restore(Objects.requireNonNullElse(options.given("path"), "."))));
        if (!Files.isDirectory(local)) {
            throw Fault.FILE.error("-path '" + local + "' is not a folder");
        }
    }

    /** As in a shell, a hidden file matches only a pattern that starts with a dot. */
    private static Predicate<String> glob(String pattern) {
        PathMatcher matcher = FileSystems.getDefault().getPathMatcher("glob:" + pattern);
        return name ->
                (pattern.startsWith(".") || !name.startsWith(".")) && matcher.matches(Path.of(name.replace('\0', '?')));
    }

    void run(Ftp ftp) throws IOException {
        if (mode == Mode.PUT) {
            for (String each : single ? List.of(name) : localNames()) {
                if (takes(each, folder + each)) {
                    attempt(each, () -> put(ftp, each));
                }
            }
        } else if (!single) {
            walk(ftp, folder, 0);
        } else if (takes(name, folder + name)) {
            attempt(folder + name, () -> get(ftp, folder + name, name));
        }
        if (matched == 0 && !name.isEmpty()) {
            throw new IOException("no file matches");
        }
    }

    private boolean takes(String file, String path) {
        boolean takes = wanted.test(file) && !excluded.test(file) && !excluded.test(path);
        matched += takes ? 1 : 0;
        return takes;
    }

    private List<String> localNames() throws IOException {
        try (Stream<Path> files = Files.list(Job.current().policy().forReading(local))) {
            return files.filter(Files::isRegularFile)
                    .map(file -> file.getFileName().toString())
                    .sorted()
                    .toList();
        }
    }

    private void walk(Ftp ftp, String at, int depth) throws IOException {
        Job.current().limits().check(Limit.NESTING, depth, "the tree of folders");
        for (Ftp.Entry entry : ftp.list(at, system)) {
            String path = at + entry.name();
            if (entry.isFolder() && mode != Mode.GET && !options.has("prune")) {
                attempt(path, () -> walk(ftp, at + plain(entry.name()) + "/", depth + 1));
            } else if ((!entry.isFolder() || mode == Mode.DIRECTORY) && takes(entry.name(), path)) {
                attempt(path, () -> take(ftp, entry, at));
            }
        }
    }

    private void take(Ftp ftp, Ftp.Entry entry, String at) throws IOException {
        String path = at + entry.name();
        if (mode == Mode.DIRECTORY) {
            int start = entry.line().lastIndexOf(" " + entry.name()) + 1;
            TextSink.STANDARD_OUTPUT.write(entry.line().substring(0, start) + printable(at)
                    + entry.line().substring(start) + "\n");
            return;
        }
        try {
            if (mode == Mode.PRINT) {
                tell(path, "standard output", ftp.retrieve(path, in -> in.transferTo(System.out)));
                System.out.flush();
            } else {
                get(ftp, path, (mode == Mode.GET ? "" : at.replaceFirst("^/+", "")) + plain(entry.name()));
            }
        } catch (Ftp.Refusal e) {
            if (!entry.isLink()) {
                throw e;
            }
            Fault.FILE.warn("the link '" + printable(path) + "' leads to no file, and was left out");
        }
    }

    /** The server's name for something in a folder, if it is just that. */
    private static String plain(String name) throws FileSystemException {
        if (name.equals("..") || name.chars().anyMatch(c -> c == '/' || c == '\\' || Character.isISOControl(c))) {
            throw new FileSystemException(name, null, "the server's name for it is not a plain file's name");
        }
        return name;
    }

    private void get(Ftp ftp, String path, String localName) throws IOException {
        String chosen = options.given("file");
        Path file = local.resolve(chosen != null ? Literal.restore(chosen) : localName);
        // Links are followed first, so one that lies in the folder cannot lead a file out of it.
        if (chosen == null && !Folders.of(List.of(local.toString())).hold(file)) {
            throw new FileSystemException(path, null, "it would lie outside the folder '" + local + "'");
        }
        Job.current().policy().forWriting(file);
        if (mode == Mode.RETRIEVE) {
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
        }
        tell(
                path,
                file.normalize().toString(),
                WholeFile.write(file, out -> ftp.retrieve(path, in -> in.transferTo(out))));
    }

    private void put(Ftp ftp, String localName) throws IOException {
        Path file = Job.current().policy().forReading(local.resolve(localName));
        if (!Files.isRegularFile(file)) {
            throw new NoSuchFileException(localName);
        } else if (!Files.isReadable(file)) {
            throw new AccessDeniedException(localName);
        }
        String path = folder + Literal.restore(Objects.requireNonNullElse(options.given("file"), localName));
        tell(file.normalize().toString(), path, ftp.store(path, () -> Files.newInputStream(file)));
    }

    /** Only a failure that leaves the connection in step is got past. */
    private void attempt(String path, Part part) throws IOException {
        Job.current().checkpoint();
        try {
            part.run();
        } catch (Ftp.Refusal | FileSystemException | InvalidPathException e) {
            String cause = e instanceof IOException failure ? Causes.of(failure) : "it cannot be a file's name here";
            report.attempt(Job.current(), "xtp", () -> {
                throw Fault.FILE.error("unable to transfer '" + printable(path) + "': " + cause, e);
            });
        }
    }

    private void tell(String from, String to, long bytes) {
        if (options.has("verbose")) {
            System.err.println(printable(from + " => " + to) + " " + bytes + " bytes");
        }
    }

    private static String printable(String text) {
        return text.replaceAll("\\p{Cc}", "?");
    }
}
