package org.polymagick.internal.kernel.font;

import java.util.List;

/** Glyphs as a font's rules have joined and placed them, and their whole advance: in ems, with y downwards. */
public record ShapedRun(List<Part> parts, double advance) {
    /** A glyph, and its origin from the start of the run. */
    public record Part(Glyph glyph, double x, double y) {}
}
