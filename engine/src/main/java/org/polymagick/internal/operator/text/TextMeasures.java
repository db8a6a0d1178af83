package org.polymagick.internal.operator.text;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;
import org.polymagick.internal.kernel.text.Line;
import org.polymagick.internal.kernel.text.TextBlock;
import org.polymagick.internal.kernel.text.TypeSize;

/** The thirteen measures of a text, in PerlMagick's order. */
final class TextMeasures {
    private TextMeasures() {}

    static List<Object> of(TextBlock block, double height) {
        TypeSize size = block.size();
        Rectangle2D ink = new Rectangle2D.Double();
        for (Line line : block.lines()) {
            line.glyphs().forEach(each -> ink.add(each.glyph().bounds()));
        }
        return Stream.of(
                        size.across(),
                        size.down(),
                        size.ascent(),
                        size.descent(),
                        block.width(),
                        height,
                        size.advance(size.face().measures().widestAdvance()),
                        ink.getMinX() * size.across(),
                        -ink.getMaxY() * size.down(),
                        ink.getMaxX() * size.across(),
                        -ink.getMinY() * size.down(),
                        block.lines().stream().mapToDouble(Line::advance).max().orElse(0),
                        0.0)
                .map(TextMeasures::number)
                .toList();
    }

    /** To a 64th of a pixel, and a whole number as one, so that a script can put it in a geometry. */
    private static Object number(double pixels) {
        double rounded = Math.rint(pixels * 64) / 64;
        if (rounded == (int) rounded) {
            return (int) rounded;
        }
        return rounded;
    }
}
