package org.polymagick.internal.kernel.font;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.OptionalLibrary;
import org.polymagick.value.MagickException;

/**
 * Chooses fonts. The folders are searched once, and only when a name or a missing character calls for it: the built-in
 * font and a font's file need no search. Threads may share it.
 */
public final class FontLibrary {
    /** The fonts in this machine's usual folders, or in those that the system property {@code polymagick.fonts} lists. */
    public static final FontLibrary SYSTEM = new FontLibrary(systemFolders());

    private final List<String> folders;
    private final Map<FontEntry, BitSet> coverage = new ConcurrentHashMap<>();
    private final Map<FontRequest, List<FontEntry>> fallbackOrders = new ConcurrentHashMap<>();
    private @Nullable FontIndex index;

    public FontLibrary(List<String> folders) {
        this.folders = List.copyOf(folders);
    }

    private static List<String> systemFolders() {
        String chosen = System.getProperty("polymagick.fonts");
        if (chosen != null) {
            return Pattern.compile(Pattern.quote(System.getProperty("path.separator")))
                    .splitAsStream(chosen)
                    .filter(folder -> !folder.isEmpty())
                    .toList();
        }
        String home = System.getProperty("user.home");
        return List.of(
                home + "/.fonts",
                home + "/.local/share/fonts",
                "/usr/local/share/fonts",
                "/usr/share/fonts",
                home + "/Library/Fonts",
                "/Library/Fonts",
                "/System/Library/Fonts",
                home + "/AppData/Local/Microsoft/Windows/Fonts",
                Objects.requireNonNullElse(System.getenv("WINDIR"), "/Windows") + "/Fonts");
    }

    private static void requireParser() {
        OptionalLibrary.PDFBOX.require("text");
    }

    private synchronized FontIndex index() {
        requireParser();
        if (index == null) {
            index = new FontIndex(folders);
        }
        return index;
    }

    /** Every font that has a name here, in their order. */
    public List<FontEntry> all() {
        return index().all();
    }

    /** The font that a file holds or a name means, or null. */
    public @Nullable FontEntry find(String font) {
        requireParser();
        String file = fileOf(font);
        return file != null ? FontFiles.named(file).entry() : index().named(font);
    }

    /** The installed font that a name means, or null. The name may come from a document: it is never taken for a file. */
    public @Nullable FontEntry installed(String name) {
        return index().named(name);
    }

    /** The font as FontBox parses it, for a library that draws with it. The copy is the caller's own. */
    public static TrueTypeFont tables(FontEntry entry) {
        return FontFiles.tables(entry);
    }

    private static @Nullable String fileOf(String font) {
        if (FontFiles.exists(font)) {
            return font;
        }
        return font.startsWith("@") && FontFiles.exists(font.substring(1)) ? font.substring(1) : null;
    }

    /** The font that is nearest to the request, with a warning if it is not what was asked for. */
    public Face choose(FontRequest request) {
        requireParser();
        String file = request.font() == null ? null : fileOf(request.font());
        Face loaded = file == null ? null : FontFiles.named(file);
        FontEntry base = loaded != null ? loaded.entry() : named(request);
        FontEntry chosen = base;
        if (request.distance(base) > 0) {
            FontRequest wanted = request.completedBy(base);
            boolean anySans = base.isBuiltIn() && request.font() == null && request.family() == null;
            FontEntry member = index().nearest(
                            anySans ? FontNames.SANS : List.of(FontNames.wholeFamilyKey(base.family())), wanted);
            chosen = member != null && wanted.distance(member) < wanted.distance(base) ? member : base;
            if (!request.shortfall(chosen).isEmpty()) {
                Fault.FONT.warn("no font of the family '" + base.family() + "' with " + request.shortfall(chosen)
                        + " is installed, so " + chosen.name() + " is used");
            }
        }
        return loaded != null && chosen.equals(base) ? loaded : FontFiles.load(chosen);
    }

    /** A family may be a list, as in CSS. */
    private FontEntry named(FontRequest request) {
        String asked = request.font() != null ? request.font() : request.family();
        if (asked == null) {
            return FontEntry.BUILT_IN;
        }
        for (String name : request.font() != null ? new String[] {asked} : asked.split(",", -1)) {
            FontEntry entry = index().named(name);
            if (entry != null) {
                return entry;
            }
        }
        Fault.FONT.warn("unable to find font '" + asked + "', so the built-in " + FontEntry.BUILT_IN.family()
                + " is used; give a font's file, or a name that QueryFont lists");
        return FontEntry.BUILT_IN;
    }

    /** The font that has the character and looks most like that one, or null. */
    public @Nullable Face fallback(int codePoint, Face like) {
        FontRequest wanted = FontRequest.like(like.entry());
        if (wanted.distance(FontEntry.BUILT_IN) == 0 && FontFiles.builtIn().glyphId(codePoint) != 0) {
            return FontFiles.builtIn();
        }
        for (FontEntry entry : fallbackOrders.computeIfAbsent(wanted, this::byLikeness)) {
            if (coverage.computeIfAbsent(entry, FontLibrary::coverageOf).get(codePoint)) {
                return FontFiles.load(entry);
            }
        }
        return null;
    }

    private List<FontEntry> byLikeness(FontRequest wanted) {
        return all().stream()
                .sorted(Comparator.comparingInt(wanted::distance)
                        .thenComparing(entry -> !FontNames.SANS.contains(entry.family()))
                        .thenComparing(entry -> !entry.family().contains("Sans")))
                .toList();
    }

    private static BitSet coverageOf(FontEntry entry) {
        try {
            return FontFiles.load(entry).coverage();
        } catch (MagickException e) {
            if (!Fault.FONT.is(e)) {
                throw e;
            }
            // Such as a font of emoji, which has bitmaps and no outlines.
            return new BitSet();
        }
    }
}
