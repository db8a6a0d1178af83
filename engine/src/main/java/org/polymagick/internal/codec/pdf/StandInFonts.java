package org.polymagick.internal.codec.pdf;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.fontbox.FontBoxFont;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.pdmodel.font.CIDFontMapping;
import org.apache.pdfbox.pdmodel.font.FontMapper;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.font.FontMapping;
import org.apache.pdfbox.pdmodel.font.PDCIDSystemInfo;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.codec.document.Library;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.kernel.font.Face;
import org.polymagick.internal.kernel.font.FontEntry;
import org.polymagick.internal.kernel.font.FontLibrary;
import org.polymagick.internal.kernel.font.FontRequest;

/**
 * The fonts that one document names but does not hold, from the engine's own library. PDFBox's search would parse every
 * font of the machine and leave a cache in the home folder.
 */
final class StandInFonts implements FontMapper {
    private static final ThreadLocal<StandInFonts> SERVING = new ThreadLocal<>();

    /** A subset's tag, and what foundries append to a family's name. */
    private static final Pattern DECORATION = Pattern.compile("^[A-Z]{6}\\+|PSMT$|MT$|PS(?=[-,])");

    /** The fonts that every viewer is to have, and their names on Windows. A like one is no news to the user. */
    private static final Pattern STANDARD = Pattern.compile("Helvetica|Arial|Times|Courier");

    /** A character that only a font for that collection has. */
    private static final Map<String, Integer> SAMPLES =
            Map.of("Japan1", 0x3042, "GB1", 0x4E2A, "CNS1", 0x500B, "Korea1", 0xAC00);

    static {
        FontMappers.set(new Switch(FontMappers.instance()));
    }

    private final Map<FontEntry, TrueTypeFont> opened = new HashMap<>();

    /** Has PDFBox take its fonts from here while it does the work. */
    <T> T serve(Library.Work<T> work) throws IOException {
        SERVING.set(this);
        try {
            return work.get();
        } finally {
            SERVING.remove();
        }
    }

    @Override
    public FontMapping<TrueTypeFont> getTrueTypeFont(@Nullable String name, @Nullable PDFontDescriptor descriptor) {
        return new FontMapping<>(open(choose(name, descriptor, 0)), false);
    }

    @Override
    public FontMapping<FontBoxFont> getFontBoxFont(@Nullable String name, @Nullable PDFontDescriptor descriptor) {
        int sample = "Symbol".equals(name) ? 0x2200 : "ZapfDingbats".equals(name) ? 0x2714 : 0;
        return new FontMapping<>(open(choose(name, descriptor, sample)), false);
    }

    @Override
    public CIDFontMapping getCIDFont(
            @Nullable String name, @Nullable PDFontDescriptor descriptor, @Nullable PDCIDSystemInfo system) {
        int sample = system == null ? 0 : SAMPLES.getOrDefault(String.valueOf(system.getOrdering()), 0);
        return new CIDFontMapping(null, open(choose(name, descriptor, sample)), false);
    }

    private TrueTypeFont open(FontEntry entry) {
        return opened.computeIfAbsent(entry, FontLibrary::tables);
    }

    /** {@code sample} is a character that the font must have, or 0. */
    private static FontEntry choose(@Nullable String given, @Nullable PDFontDescriptor descriptor, int sample) {
        String name = DECORATION.matcher(Objects.requireNonNullElse(given, "")).replaceAll("");
        FontEntry chosen = FontLibrary.SYSTEM.installed(name);
        if (chosen != null) {
            return chosen;
        }
        String family = family(name, descriptor);
        chosen = FontLibrary.SYSTEM.installed(family + member(name, descriptor));
        boolean alike = chosen != null && STANDARD.matcher(name).lookingAt();
        if (sample != 0) {
            Face plain = FontLibrary.SYSTEM.choose(new FontRequest(null, null, null, null, null));
            Face covering = FontLibrary.SYSTEM.fallback(sample, plain);
            chosen = covering != null ? covering.entry() : chosen;
        }
        chosen = Objects.requireNonNullElse(chosen, FontEntry.BUILT_IN);
        if (!alike) {
            Fault.FONT.warn("the PDF does not hold its font '" + given + "', so " + chosen.name() + " is used");
        }
        return chosen;
    }

    private static String family(String name, @Nullable PDFontDescriptor descriptor) {
        if (name.startsWith("Courier") || (descriptor != null && descriptor.isFixedPitch())) {
            return "monospace";
        }
        return name.startsWith("Times") || (descriptor != null && descriptor.isSerif()) ? "serif" : "sans";
    }

    private static String member(String name, @Nullable PDFontDescriptor descriptor) {
        boolean bold = name.contains("Bold") || (descriptor != null && descriptor.getFontWeight() >= 600);
        boolean italic =
                name.contains("Italic") || name.contains("Oblique") || (descriptor != null && descriptor.isItalic());
        return (bold ? "bold" : "") + (italic ? "italic" : "");
    }

    /** PDFBox has one mapper for the whole process. Whatever else uses PDFBox there goes on with the one it had. */
    private record Switch(FontMapper others) implements FontMapper {
        private FontMapper current() {
            return Objects.requireNonNullElse(SERVING.get(), others);
        }

        @Override
        public FontMapping<TrueTypeFont> getTrueTypeFont(String name, PDFontDescriptor descriptor) {
            return current().getTrueTypeFont(name, descriptor);
        }

        @Override
        public FontMapping<FontBoxFont> getFontBoxFont(String name, PDFontDescriptor descriptor) {
            return current().getFontBoxFont(name, descriptor);
        }

        @Override
        public CIDFontMapping getCIDFont(String name, PDFontDescriptor descriptor, PDCIDSystemInfo system) {
            return current().getCIDFont(name, descriptor, system);
        }
    }
}
