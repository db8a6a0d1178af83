package org.polymagick.internal.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.catalog.IndirectText;
import org.polymagick.internal.catalog.MemoryFormat;
import org.polymagick.internal.catalog.OutOfScope;
import org.polymagick.internal.codec.Generator;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Gate;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Scope;
import org.polymagick.internal.text.Literal;

/** Turns a name that may stand for many files into one for each, for tools that take files one at a time. */
public final class Inputs {
    /** A name with a counter reads files numbered below this. */
    private static final int MOST_NUMBERED = 100_000;

    /**
     * One source.
     *
     * @param name what reads it, prefix and selection included
     * @param file where it lies, or null if it is not a file
     */
    public record Input(String name, @Nullable Path file) {}

    private Inputs() {}

    public static List<Input> of(String name) {
        FileName parsed = InlineCodec.isUri(name) ? null : FileName.parse(name);
        if (parsed == null || !parsed.isFile()) {
            return List.of(new Input(name, null));
        }
        return expand(parsed).stream()
                .map(each -> new Input(each.written(), each.isFile() ? each.file() : null))
                .toList();
    }

    /** What the name stands for, in names that mean the same to another process: of files that may be read, or as {@code logo:}. */
    public static List<String> portable(String name) {
        FileName parsed = FileName.parse(name);
        Object codec = parsed.format() == null ? null : parsed.format().allowedCodec();
        if (codec instanceof Generator && !(codec instanceof MemoryFormat) && !parsed.isScreen()) {
            return List.of(name);
        }
        List<String> names = new ArrayList<>();
        for (FileName each : parsed.isFile() ? expand(parsed) : List.of(parsed)) {
            if (!each.isFile()) {
                throw new IllegalArgumentException(
                        "'" + Literal.restore(each.written()) + "' is not a file, so it cannot be handed on");
            }
            Path file = Scope.resolve(Job.current().policy().forReading(each.file()))
                    .toAbsolutePath();
            names.add(each.withPath(Literal.protect(file.toString())).written());
        }
        return names;
    }

    /** The names that a list in {@code @file}, a pattern or a counter with a range stands for; else the name itself. */
    static List<FileName> expand(FileName name) {
        if (!name.path().startsWith("@") || name.exists()) {
            return matches(name);
        }
        Job.current().policy().check(Gate.INDIRECT, name.text(), "a list of files");
        List<FileName> listed = new ArrayList<>();
        for (String line : IndirectText.read(name.path().substring(1)).split("\n", -1)) {
            for (String word : words(line.strip())) {
                FileName own = FileName.parse(word);
                own.requireLocal("a list of files");
                listed.addAll(matches(new FileName(
                        own.format() != null ? own.format() : name.format(),
                        own.path(),
                        own.selection() != null ? own.selection() : name.selection())));
            }
        }
        if (listed.isEmpty()) {
            throw Fault.FILE.error("the list '" + name.text() + "' names no file");
        }
        return listed;
    }

    /** A line is one name if that file exists; else spaces part its names, which may be quoted. */
    private static List<String> words(String line) {
        if (Scope.file(line).exists()) {
            return List.of(line);
        }
        return Pattern.compile("\"([^\"]+)\"|'([^']+)'|\\S+")
                .matcher(line)
                .results()
                .map(word ->
                        word.group(1) != null ? word.group(1) : word.group(2) != null ? word.group(2) : word.group())
                .toList();
    }

    private static List<FileName> matches(FileName name) {
        String selection = name.selection();
        if (name.hasCounter() && selection != null && Selection.isFrames(selection)) {
            FileName bare = new FileName(name.format(), name.path(), null);
            return Selection.numbers(selection, MOST_NUMBERED).stream()
                    .map(bare::numbered)
                    .toList();
        } else if (name.exists() || !name.isFile()) {
            return List.of(name);
        }
        OutOfScope.refuse(name.unknownPrefix());
        List<Path> matches = Glob.isPattern(name.path()) ? Glob.expand(name.path()) : List.of();
        if (matches.isEmpty()
                && name.unknownPrefix() != null
                && name.extension().isEmpty()) {
            throw Fault.UNSUPPORTED.error(
                    "unable to read '" + name.text() + "': there is no format '" + name.unknownPrefix() + "'");
        }
        return matches.isEmpty()
                ? List.of(name)
                : matches.stream()
                        .map(match -> name.withPath(Literal.protect(match.toString())))
                        .toList();
    }
}
