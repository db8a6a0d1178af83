package org.polymagick.batch;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.polymagick.scripts.Language;

/**
 * Finds the other source files that a source names. It reads the text, because JavaScript's imports are known to its
 * engine only while the script runs. A file too many is harmless: it is sent along, and a change to it causes work again.
 */
final class Imports {
    private static final Pattern MODULE =
            Pattern.compile("\\b(?:from|import|load)\\s*\\(?\\s*['\"`]([^'\"`\\n]+)['\"`]");
    private static final Pattern CLASS = Pattern.compile("\\p{Lu}[\\p{L}\\d_$]*");
    private static final Pattern PACKAGE = Pattern.compile("\\b((?:[a-z_]\\w*+\\.)++)[\\p{Lu}*]");

    private Imports() {}

    /** The files that {@code text}, which is that of {@code source}, uses when it is part of {@code script}. */
    static List<Path> of(Language language, String text, Path source, Path script) {
        return (language == Language.JS ? modules(text, source) : classes(text, source, script))
                .filter(Files::isRegularFile)
                .toList();
    }

    private static Stream<Path> modules(String text, Path source) {
        return MODULE.matcher(text).results().flatMap(name -> {
            try {
                return Stream.of(source.resolveSibling(name.group(1)));
            } catch (InvalidPathException e) {
                return Stream.empty();
            }
        });
    }

    private static Stream<Path> classes(String text, Path source, Path script) {
        Set<Path> packages = new LinkedHashSet<>(List.of(script.resolveSibling(""), source.resolveSibling("")));
        PACKAGE.matcher(text)
                .results()
                .map(name -> script.resolveSibling(name.group(1).replace('.', '/')))
                .filter(Files::isDirectory)
                .forEach(packages::add);
        return CLASS.matcher(text)
                .results()
                .map(MatchResult::group)
                .distinct()
                .flatMap(name -> packages.stream().map(folder -> folder.resolve(name + ".groovy")));
    }
}
