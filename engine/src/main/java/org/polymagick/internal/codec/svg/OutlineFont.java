package org.polymagick.internal.codec.svg;

import com.github.weisj.jsvg.attributes.font.SVGFont;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.text.Normalizer;
import java.util.Locale;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.kernel.font.Face;
import org.polymagick.internal.kernel.font.FontLibrary;
import org.polymagick.internal.kernel.font.Glyph;
import org.polymagick.internal.kernel.text.Scripts;

/** One of the engine's fonts at a size, as JSVG sees fonts. Baselines count downwards from the alphabetic one. */
record OutlineFont(Face face, float em) implements SVGFont {
    /** The share of the ascent at which browsers put the hanging baseline of a font that states none. */
    private static final double HANGING = 0.8;

    /** JSVG asks for a letter together with its accents. */
    @Override
    public com.github.weisj.jsvg.nodes.text.Glyph codepointGlyph(String letter) {
        Path2D outline = new Path2D.Float();
        double advance = 0;
        for (int codePoint :
                Normalizer.normalize(letter, Normalizer.Form.NFC).codePoints().toArray()) {
            if (!Scripts.isInvisible(codePoint)) {
                Glyph glyph = glyph(codePoint);
                outline.append(glyph.outline().getPathIterator(new AffineTransform(em, 0, 0, em, advance, 0)), false);
                advance += em * glyph.advance();
            }
        }
        return new com.github.weisj.jsvg.nodes.text.Glyph(outline, (float) advance, outline.getCurrentPoint() == null);
    }

    private Glyph glyph(int codePoint) {
        if (Scripts.needsShaping(codePoint) && Character.isLetter(codePoint)) {
            Fault.FONT.warn("the SVG has text whose letters should be joined or reordered, and they are not;"
                    + " convert the text to paths");
        }
        Face holder = face.glyphId(codePoint) != 0 ? face : FontLibrary.SYSTEM.fallback(codePoint, face);
        if (holder == null) {
            Fault.FONT.warn(String.format(Locale.ROOT, "no font has the character U+%04X of the SVG", codePoint));
            return face.glyph(0);
        }
        return holder.glyph(holder.glyphId(codePoint));
    }

    @Override
    public String family() {
        return face.entry().family();
    }

    @Override
    public int size() {
        return Math.round(em);
    }

    @Override
    public float effectiveExHeight() {
        return (float) (em * face.glyph(face.glyphId('x')).bounds().getHeight());
    }

    @Override
    public float effectiveEmHeight() {
        return em;
    }

    @Override
    public float romanBaseline() {
        return 0;
    }

    @Override
    public float middleBaseline() {
        return -effectiveExHeight() / 2;
    }

    @Override
    public float mathematicalBaseline() {
        return middleBaseline();
    }

    @Override
    public float hangingBaseline() {
        return (float) (HANGING * textOverBaseline());
    }

    @Override
    public float centerBaseline() {
        return (textOverBaseline() + textUnderBaseline()) / 2;
    }

    @Override
    public float textUnderBaseline() {
        return (float) (-em * face.measures().descent());
    }

    @Override
    public float textOverBaseline() {
        return (float) (-em * face.measures().ascent());
    }
}
