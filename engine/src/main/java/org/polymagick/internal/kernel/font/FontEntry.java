package org.polymagick.internal.kernel.font;

import java.util.Objects;
import java.util.Set;
import org.apache.fontbox.ttf.OS2WindowsMetricsTable;
import org.jspecify.annotations.Nullable;
import org.polymagick.value.FontStretch;
import org.polymagick.value.FontStyle;

/**
 * What a font says about itself, and where it is.
 *
 * @param file the file's path, or the empty text for the built-in font
 * @param variant the name of this member of the family, such as "Bold Italic"
 */
public record FontEntry(
        String file,
        String postScriptName,
        String family,
        String variant,
        FontStyle style,
        int weight,
        FontStretch stretch) {

    /** The Liberation Sans that PDFBox carries. */
    public static final FontEntry BUILT_IN = new FontEntry(
            "", "LiberationSans", "Liberation Sans", "Regular", FontStyle.NORMAL, 400, FontStretch.NORMAL);

    private static final Set<String> PLAIN_VARIANTS = Set.of("", "Regular", "Book", "Normal", "Roman");

    /** From the {@code name} table's texts, the {@code head} table's style bits and the {@code OS/2} table. */
    static FontEntry of(
            String file,
            @Nullable String postScriptName,
            @Nullable String family,
            @Nullable String variant,
            int styleBits,
            @Nullable OS2WindowsMetricsTable os2) {
        String name = Objects.requireNonNullElse(postScriptName, "");
        String member = Objects.requireNonNullElse(variant, "");
        boolean leans = (styleBits & 2) != 0 || (os2 != null && (os2.getFsSelection() & 1) != 0);
        int weight =
                os2 != null && os2.getWeightClass() >= 100 ? os2.getWeightClass() : (styleBits & 1) != 0 ? 700 : 400;
        int width = os2 == null ? 0 : os2.getWidthClass();
        return new FontEntry(
                file,
                name,
                Objects.requireNonNullElse(family, name),
                member,
                member.contains("Oblique") ? FontStyle.OBLIQUE : leans ? FontStyle.ITALIC : FontStyle.NORMAL,
                weight,
                width >= 1 && width <= 9 ? FontStretch.values()[width - 1] : FontStretch.NORMAL);
    }

    /** The name as ImageMagick spells it: {@code DejaVu-Sans-Bold}. */
    public String name() {
        return (PLAIN_VARIANTS.contains(variant) ? family : family + " " + variant).replace(' ', '-');
    }

    public boolean isBuiltIn() {
        return file.isEmpty();
    }
}
