package org.polymagick.internal.kernel.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.kernel.font.Face;
import org.polymagick.internal.kernel.font.Glyph;
import org.polymagick.internal.kernel.font.ShapedRun;

/** Puts runs one after another along a baseline. */
final class LineBuilder {
    private static final int SPACES_IN_A_TAB = 8;

    private final TypeSize size;
    private final double letterSpacing;
    private final double wordSpacing;
    private final List<Line.Placed> glyphs = new ArrayList<>();
    private double x;
    private double right;

    /** A word spacing of 0 is the font's own. */
    LineBuilder(TypeSize size, double letterSpacing, double wordSpacing) {
        this.size = size;
        this.letterSpacing = letterSpacing;
        this.wordSpacing = wordSpacing;
    }

    Line build() {
        return new Line(List.copyOf(glyphs), x, Math.max(x, right));
    }

    void add(Runs.Run run) {
        if (run.text().equals("\t")) {
            double stop = SPACES_IN_A_TAB * Math.max(size.across() / 100, space(size.face()));
            x = (Math.floor(x / stop) + 1) * stop;
        } else if (run.text().codePoints().noneMatch(Scripts::needsShaping)) {
            addPlain(run.text(), run);
        } else {
            // Shaping never reaches across a space, and between words the user's spacing applies.
            List<String> parts = Arrays.asList(run.text().split("(?= )|(?<= )", -1));
            if (run.rightToLeft()) {
                Collections.reverse(parts);
            }
            parts.forEach(part -> addWord(part, run));
        }
    }

    private double space(Face face) {
        return wordSpacing != 0
                ? wordSpacing
                : size.advance(face.glyph(face.glyphId(' ')).advance());
    }

    private void addWord(String word, Runs.Run run) {
        if (word.codePoints().noneMatch(Scripts::needsShaping)) {
            addPlain(word, run);
            return;
        }
        ShapedRun shaped = run.face().shape(word, run.rightToLeft());
        if (shaped == null) {
            Fault.FONT.warn("this JVM cannot shape text, so letters are not joined and accents may be misplaced;"
                    + " install fontconfig, a font, and the JDK's font libraries");
            addPlain(word, run);
            return;
        }
        separate();
        for (ShapedRun.Part part : shaped.parts()) {
            place(part.glyph(), x + part.x() * size.across(), part.y() * size.down());
        }
        x += size.advance(shaped.advance());
    }

    private void addPlain(String text, Runs.Run run) {
        Face face = run.face();
        int[] codePoints = text.codePoints().toArray();
        Glyph previous = null;
        for (int i = 0; i < codePoints.length; i++) {
            int codePoint = run.rightToLeft() ? Scripts.mirrored(codePoints[codePoints.length - 1 - i]) : codePoints[i];
            if (!Scripts.isInvisible(codePoint)) {
                Glyph glyph = face.glyph(face.glyphId(codePoint));
                separate();
                x += previous == null ? 0 : size.advance(face.kerning(previous, glyph));
                place(glyph, x, 0);
                x += codePoint == ' ' ? space(face) : size.advance(glyph.advance());
                previous = glyph;
            }
        }
    }

    private void separate() {
        x += glyphs.isEmpty() ? 0 : letterSpacing;
    }

    private void place(Glyph glyph, double originX, double originY) {
        glyphs.add(new Line.Placed(glyph, originX, originY));
        right = Math.max(right, originX + glyph.bounds().getMaxX() * size.across());
    }
}
