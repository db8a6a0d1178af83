package org.polymagick.internal.kernel.text;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.raster.Canvas;
import org.polymagick.internal.kernel.raster.ClipRegion;
import org.polymagick.internal.kernel.raster.Silhouette;

/**
 * Text that has its place.
 *
 * @param rules the lines that decorate it
 * @param boxes the rectangles behind its lines
 * @param place takes all these to the image, where a pixel's corners have whole coordinates
 */
public record Lettering(
        List<Line.Placed> glyphs, TypeSize size, List<Shape> rules, Shape boxes, AffineTransform place) {

    /** The glyphs' outlines and the rules, before {@code place}. They are apart so that their windings cannot cancel. */
    public List<Shape> letters() {
        Path2D outlines = new Path2D.Double();
        for (Line.Placed each : glyphs) {
            outlines.append(each.glyph().outline().getPathIterator(size.at(each.x(), each.y())), false);
        }
        return Stream.concat(Stream.of(outlines), rules.stream()).toList();
    }

    /** The image with the text on it. */
    public Image on(Image image, TextPen pen) {
        Canvas canvas = new Canvas(image);
        paint(canvas, pen, 1, null);
        return canvas.image();
    }

    /** Paints the boxes, then the letters, then their outlines. */
    public void paint(Canvas canvas, TextPen pen, double opacity, @Nullable ClipRegion clip) {
        if (!pen.under().isInvisible()) {
            canvas.paint(silhouette(canvas, pen, List.of(boxes), place), pen.under(), opacity, clip);
        }
        if (pen.outline() > 0) {
            // An outline runs through the centres of pixels, as that of any drawn shape does.
            AffineTransform centred = AffineTransform.getTranslateInstance(0.5, 0.5);
            centred.concatenate(place);
            BasicStroke nib = new BasicStroke((float) pen.outline(), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
            List<Shape> letters = letters();
            List<Shape> outlines = letters.stream().map(nib::createStrokedShape).toList();
            canvas.paint(silhouette(canvas, pen, letters, centred), pen.fill(), opacity, clip);
            canvas.paint(silhouette(canvas, pen, outlines, centred), pen.stroke(), opacity, clip);
        } else if (rules.isEmpty() && StampedText.suits(glyphs, size, place)) {
            canvas.paint(
                    new StampedText(glyphs, size, place, canvas.size(), pen.antialias()), pen.fill(), opacity, clip);
        } else {
            canvas.paint(silhouette(canvas, pen, letters(), place), pen.fill(), opacity, clip);
        }
    }

    private static Silhouette silhouette(Canvas canvas, TextPen pen, List<Shape> shapes, AffineTransform at) {
        Silhouette silhouette = new Silhouette(canvas.size(), pen.antialias());
        shapes.forEach(shape -> silhouette.add(shape, at));
        return silhouette;
    }
}
