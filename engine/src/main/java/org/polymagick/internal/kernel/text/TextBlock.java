package org.polymagick.internal.kernel.text;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.polymagick.internal.kernel.font.Face;
import org.polymagick.value.Gravity;
import org.polymagick.value.Region;
import org.polymagick.value.TextAlign;
import org.polymagick.value.TextDecoration;

/** Lines of text, one under another, with {@code spacing} extra pixels between them. */
public record TextBlock(List<Line> lines, TypeSize size, double spacing, TextDecoration decoration) {

    /** The width of the longest line. */
    public double width() {
        return lines.stream().mapToDouble(Line::width).max().orElse(0);
    }

    /** From the first line's ascent to the last one's descent. */
    public double height() {
        return lines.size() * (size.pitch() + spacing) - spacing;
    }

    /** With its first baseline through the origin, which {@code place} takes to the image. */
    public Lettering onBaseline(TextAlign align, AffineTransform place) {
        return letter(across(align), 0, 0, place);
    }

    /** In a rectangle of an image, against the side or corner that the gravity names. */
    public Lettering inside(Region box, Gravity gravity) {
        return inside(box, gravity, 0, 0, new AffineTransform());
    }

    /** The same at an offset inwards from there. The transform acts about the point that they name. */
    public Lettering inside(Region box, Gravity gravity, double x, double y, AffineTransform transform) {
        // Gravity knows its own side: 0, 1 or 2 of 2.
        double across = gravity.left(2, 0, 0) / 2.0;
        double down = gravity.top(2, 0, 0) / 2.0;
        AffineTransform place = AffineTransform.getTranslateInstance(
                box.x() + across * box.width() + (across == 1 ? -x : x),
                box.y() + down * box.height() + (down == 1 ? -y : y));
        place.concatenate(transform);
        return letter(across, 1, size.ascent() - down * height(), place);
    }

    private static double across(TextAlign align) {
        return switch (align) {
            case LEFT -> 0;
            case CENTER -> 0.5;
            case RIGHT -> 1;
        };
    }

    /** Each line starts that share of its advance and the margin to the left of the origin. */
    private Lettering letter(double share, double margin, double firstBaseline, AffineTransform place) {
        // Upright text is sharpest on whole pixels.
        boolean snaps = size.isRounded() && (place.getType() & ~AffineTransform.TYPE_TRANSLATION) == 0;
        List<Line.Placed> glyphs = new ArrayList<>();
        List<Shape> rules = new ArrayList<>();
        Path2D boxes = new Path2D.Double();
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            double left = -share * (line.advance() + margin);
            double baseline = firstBaseline + i * (size.pitch() + spacing);
            if (snaps) {
                // A tie goes right and up, as in PerlMagick.
                left = Math.floor(place.getTranslateX() + left + 0.5) - place.getTranslateX();
                baseline = Math.ceil(place.getTranslateY() + baseline - 0.5) - place.getTranslateY();
            }
            for (Line.Placed each : line.glyphs()) {
                glyphs.add(new Line.Placed(each.glyph(), left + each.x(), baseline + each.y()));
            }
            if (!line.glyphs().isEmpty()) {
                boxes.append(box(line, left, baseline), false);
                if (decoration != TextDecoration.NONE) {
                    rules.add(rule(line, left, baseline));
                }
            }
        }
        return new Lettering(glyphs, size, rules, boxes, place);
    }

    /** PerlMagick's box includes the pixels on its right and lower edges. */
    private Rectangle2D box(Line line, double left, double baseline) {
        boolean whole = size.isRounded();
        return new Rectangle2D.Double(
                left,
                baseline - size.ascent(),
                whole ? Math.ceil(line.width()) + 1 : line.width(),
                size.pitch() + (whole ? 1 : 0));
    }

    private Rectangle2D rule(Line line, double left, double baseline) {
        Face.Measures font = size.face().measures();
        double thickness = Math.max(size.isRounded() ? 1 : 0, size.nearest(font.thickness() * size.down()));
        double above =
                switch (decoration) {
                    case OVERLINE -> size.ascent();
                    case LINE_THROUGH ->
                        size.nearest((font.ascent() + font.descent()) * size.down() * 0.4 + thickness / 2);
                    default -> Math.min(-thickness, size.nearest(font.underline() * size.down()));
                };
        return new Rectangle2D.Double(left, baseline - above, line.advance(), thickness);
    }
}
