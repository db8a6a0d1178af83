package org.polymagick.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.codehaus.plexus.util.MatchPatterns;
import org.polymagick.batch.BuildStep;
import org.polymagick.batch.Refusal;

/** Chooses files by Maven's patterns. Unlike Maven's scanner, it does not take a folder that it cannot read for empty. */
final class Sources {
    private final boolean takesAllPictures;
    private final MatchPatterns includes;
    private final MatchPatterns excludes;

    Sources(List<String> includes, List<String> excludes) {
        this.takesAllPictures = includes.isEmpty();
        this.includes = compile(includes);
        this.excludes = compile(excludes);
    }

    /** An empty element is null, and a pattern that ends with a slash means all that is below. */
    private static MatchPatterns compile(List<String> patterns) {
        return MatchPatterns.from(patterns.stream()
                .filter(Objects::nonNull)
                .map(pattern -> pattern.startsWith("%regex[")
                        ? pattern
                        : pattern.replace('\\', '/').replaceFirst("/$", "/**").replace('/', File.separatorChar))
                .toList());
    }

    /** The chosen files in that folder, in order. The search passes by the output folder, which would feed on itself. */
    List<Path> in(Path folder, Path outputFolder) throws Refusal {
        if (!Files.isDirectory(folder)) {
            throw new Refusal("there is no source folder '" + folder + "'");
        }
        Search search = new Search(folder, outputFolder);
        try {
            if (search.isOutput(folder)) {
                throw new Refusal("'" + folder + "' is both the source folder and the output folder; choose two");
            }
            Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, search);
        } catch (IOException e) {
            throw new Refusal("cannot read '" + search.latest + "'", e);
        }
        for (Path file : search.found) {
            if (file.toString().indexOf('\uFFFD') >= 0 && !file.toFile().exists()) {
                throw new Refusal("Java cannot spell the name of '" + file + "'; run Maven in a UTF-8 locale, such as "
                        + "LC_ALL=C.UTF-8");
            }
        }
        return search.found.stream().sorted().toList();
    }

    private final class Search extends SimpleFileVisitor<Path> {
        private final Path root;
        private final Path outputFolder;
        private final List<Path> found = new ArrayList<>();
        private Path latest;

        Search(Path root, Path outputFolder) {
            this.root = root;
            this.outputFolder = outputFolder;
            this.latest = root;
        }

        boolean isOutput(Path folder) throws IOException {
            return Files.exists(outputFolder) && Files.isSameFile(folder, outputFolder);
        }

        @Override
        public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes facts) throws IOException {
            return isHidden(folder) || isOutput(folder) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFile(Path file, BasicFileAttributes facts) throws IOException {
            latest = file;
            if (!isLeftOut(file) && (takesAllPictures ? BuildStep.isPicture(file) : matches(includes, file))) {
                found.add(file);
            }
            return FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFileFailed(Path file, IOException problem) throws IOException {
            latest = file;
            if (problem instanceof FileSystemLoopException || isLeftOut(file)) {
                return FileVisitResult.CONTINUE;
            }
            throw problem;
        }

        private boolean isLeftOut(Path file) {
            return isHidden(file) || matches(excludes, file);
        }

        private boolean isHidden(Path file) {
            return !file.equals(root) && file.getFileName().toString().startsWith(".");
        }

        private boolean matches(MatchPatterns patterns, Path file) {
            return patterns.matches(root.relativize(file).toString(), false);
        }
    }
}
