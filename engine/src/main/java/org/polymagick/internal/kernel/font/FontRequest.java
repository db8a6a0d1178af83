package org.polymagick.internal.kernel.font;

import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.polymagick.value.FontStretch;
import org.polymagick.value.FontStyle;
import org.polymagick.value.FontWeight;

/** What a user has said about the font that they want. A {@code font}, which is a file or a name, wins over a family. */
public record FontRequest(
        @Nullable String font,
        @Nullable String family,
        @Nullable FontStyle style,
        @Nullable FontWeight weight,
        @Nullable FontStretch stretch) {

    private static final int LIGHTEST_BOLD = 600;

    /** "Any" and the empty text ask for nothing. */
    public FontRequest {
        font = font == null || font.isBlank() ? null : font;
        family = family == null || family.isBlank() ? null : family;
        style = style == FontStyle.ANY ? null : style;
        stretch = stretch == FontStretch.ANY ? null : stretch;
    }

    /** Asks for a font that looks like that one. */
    static FontRequest like(FontEntry entry) {
        return new FontRequest(
                null, null, entry.style(), new FontWeight(Math.min(1000, entry.weight())), entry.stretch());
    }

    /** The same, with what it leaves open taken from that font. */
    FontRequest completedBy(FontEntry entry) {
        FontRequest rest = like(entry);
        return new FontRequest(
                font,
                family,
                style == null ? rest.style : style,
                weight == null ? rest.weight : weight,
                stretch == null ? rest.stretch : stretch);
    }

    /** 0 for a font that is as asked. As in CSS, width counts most, then style, then weight. */
    int distance(FontEntry entry) {
        int width = stretch == null ? 0 : Math.abs(stretch.compareTo(entry.stretch()));
        int slant = style == null || style == entry.style() ? 0 : leansAlike(entry) ? 1 : 2000;
        return 10_000 * width + slant + (weight == null ? 0 : Math.abs(weight.value() - entry.weight()));
    }

    /** What a reader would miss in that font, such as "weight 700", or the empty text. */
    String shortfall(FontEntry entry) {
        StringJoiner missing = new StringJoiner(", ");
        if (style != null && !leansAlike(entry)) {
            missing.add("style " + style.keyword());
        }
        if (weight != null
                && ((weight.value() >= LIGHTEST_BOLD) != (entry.weight() >= LIGHTEST_BOLD)
                        || Math.abs(weight.value() - entry.weight()) > 200)) {
            missing.add("weight " + weight);
        }
        if (stretch != null && side(stretch) != side(entry.stretch())) {
            missing.add("stretch " + stretch.keyword());
        }
        return missing.toString();
    }

    private boolean leansAlike(FontEntry entry) {
        return (style == FontStyle.NORMAL) == (entry.style() == FontStyle.NORMAL);
    }

    private static int side(FontStretch width) {
        return Integer.signum(width.compareTo(FontStretch.NORMAL));
    }
}
