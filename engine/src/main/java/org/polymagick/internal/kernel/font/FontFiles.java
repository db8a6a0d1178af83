package org.polymagick.internal.kernel.font;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.SoftReference;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.apache.fontbox.ttf.FontHeaders;
import org.apache.fontbox.ttf.TrueTypeCollection;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBufferedFile;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Scope;

/** Reads font files, and keeps those that were used last for as long as they do not change and memory allows. */
final class FontFiles {
    private static final String BUILT_IN = "org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
    private static final Pattern FONT_FILE = Pattern.compile("(?i).*\\.(ttf|otf|ttc|otc)");
    private static final int MOST_KEPT = 64;
    private static final int DEEPEST_FOLDER = 8;

    /** In the order of use. */
    private static final Map<Version, SoftReference<Face>> KEPT = new LinkedHashMap<>(16, 0.75f, true);

    private static @Nullable Face builtIn;

    private record Version(String file, String member, long size, FileTime changed) {}

    private FontFiles() {}

    static synchronized Face builtIn() {
        if (builtIn == null) {
            try (InputStream in = builtInStream()) {
                builtIn = FontParser.parse(in.readAllBytes(), "", "");
            } catch (IOException e) {
                throw Fault.FONT.error("unable to read the built-in font: " + e.getMessage(), e);
            }
        }
        return builtIn;
    }

    private static InputStream builtInStream() throws IOException {
        // On the module path, a class would look only in its own jar.
        InputStream in = FontFiles.class.getClassLoader().getResourceAsStream(BUILT_IN);
        if (in == null) {
            throw new IOException("the PDFBox jar is not on the class path");
        }
        return in;
    }

    static boolean exists(String file) {
        return Scope.file(file).isFile();
    }

    /** The font in a file that the user names, which the policy binds as it does not the installed fonts. */
    static Face named(String file) {
        Job.current().policy().forReading(Path.of(file));
        return load(file, "");
    }

    static Face load(FontEntry entry) {
        return entry.isBuiltIn() ? builtIn() : load(entry.file(), entry.postScriptName());
    }

    /** The font in a file. Of a collection it is the one with that PostScript name, or with none the first. */
    private static Face load(String file, String member) {
        try {
            Path path = Scope.resolve(Path.of(file)).toAbsolutePath();
            BasicFileAttributes facts = Files.readAttributes(path, BasicFileAttributes.class);
            Version version = new Version(path.toString(), member, facts.size(), facts.lastModifiedTime());
            Face face = kept(version);
            if (face == null) {
                // FontBox makes a copy of its own.
                Job.current().limits().checkMemory(2 * facts.size(), "the font '" + file + "'");
                face = FontParser.parse(Files.readAllBytes(path), path.toString(), member);
                keep(version, face);
            }
            return face;
        } catch (AccessDeniedException e) {
            throw Fault.FONT.error("unable to read font '" + file + "': permission denied", e);
        } catch (IOException | InvalidPathException e) {
            throw Fault.FONT.error("unable to read font '" + file + "': " + e.getMessage(), e);
        }
    }

    private static synchronized @Nullable Face kept(Version version) {
        SoftReference<Face> face = KEPT.get(version);
        return face == null ? null : face.get();
    }

    private static synchronized void keep(Version version, Face face) {
        KEPT.put(version, new SoftReference<>(face));
        if (KEPT.size() > MOST_KEPT) {
            KEPT.remove(KEPT.keySet().iterator().next());
        }
    }

    static TrueTypeFont tables(FontEntry entry) {
        try (InputStream in = entry.isBuiltIn() ? builtInStream() : Files.newInputStream(Path.of(entry.file()))) {
            return FontParser.tables(in.readAllBytes(), entry.postScriptName());
        } catch (IOException e) {
            throw Fault.FONT.error("unable to read font '" + entry.name() + "': " + e.getMessage(), e);
        }
    }

    static Font[] platformFonts(FontEntry entry) throws IOException, FontFormatException {
        if (!entry.isBuiltIn()) {
            return Font.createFonts(new File(entry.file()));
        }
        try (InputStream in = builtInStream()) {
            return Font.createFonts(in);
        }
    }

    /** The fonts in those folders and below them, from their headers alone. Whatever cannot be read is left out. */
    static List<FontEntry> scan(List<String> folders) {
        Set<Path> files = new TreeSet<>();
        for (String folder : folders) {
            try {
                Files.walkFileTree(Path.of(folder), Set.of(FileVisitOption.FOLLOW_LINKS), DEEPEST_FOLDER, into(files));
            } catch (IOException | InvalidPathException e) {
                Fault.FONT.warn("unable to search '" + folder + "' for fonts: " + e.getMessage());
            }
        }
        return files.stream().flatMap(file -> entries(file).stream()).toList();
    }

    private static SimpleFileVisitor<Path> into(Set<Path> files) {
        return new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes facts) {
                if (facts.isRegularFile() && FONT_FILE.matcher(file.toString()).matches()) {
                    files.add(file);
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException cause) {
                return FileVisitResult.CONTINUE;
            }
        };
    }

    private static List<FontEntry> entries(Path file) {
        List<FontHeaders> headers = new ArrayList<>();
        try (RandomAccessReadBufferedFile in = new RandomAccessReadBufferedFile(file)) {
            if (in.peek() == 't' && file.toString().toLowerCase(Locale.ROOT).endsWith("c")) {
                FontParser.silence();
                TrueTypeCollection.processAllFontHeaders(file.toFile(), headers::add);
            } else {
                headers.add(FontParser.headers(in));
            }
        } catch (IOException | RuntimeException e) {
            // A damaged font that nobody asked for is no reason to fail.
            return List.of();
        }
        return headers.stream()
                .filter(each -> each.getError() == null && each.getName() != null)
                .map(each -> FontEntry.of(
                        file.toString(),
                        each.getName(),
                        each.getFontFamily(),
                        each.getFontSubFamily(),
                        Objects.requireNonNullElse(each.getHeaderMacStyle(), 0),
                        each.getOS2Windows()))
                .toList();
    }
}
