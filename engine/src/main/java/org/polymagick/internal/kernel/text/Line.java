package org.polymagick.internal.kernel.text;

import java.util.List;
import org.polymagick.internal.kernel.font.Glyph;

/**
 * One line's glyphs from left to right, in pixels from the left end of its baseline.
 *
 * @param advance where a next glyph would go
 * @param width the same, or the right edge of the ink if that is further
 */
public record Line(List<Placed> glyphs, double advance, double width) {
    /** A glyph and its origin. */
    public record Placed(Glyph glyph, double x, double y) {}
}
