package org.polymagick.internal.kernel.text;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.raster.Canvas;
import org.polymagick.internal.kernel.raster.ClipRegion;
import org.polymagick.internal.kernel.raster.Silhouette;

/**
 * Text as shapes.
 *
 * @param letters the glyphs and any decoration; they are apart so that their windings cannot cancel
 * @param boxes the rectangles behind the lines
 * @param place takes the shapes to the image, where a pixel's corners have whole coordinates
 */
public record Lettering(List<Shape> letters, Shape boxes, AffineTransform place) {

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
        AffineTransform at = new AffineTransform(place);
        if (pen.outline() > 0) {
            // An outline runs through the centres of pixels, as that of any drawn shape does.
            at.preConcatenate(AffineTransform.getTranslateInstance(0.5, 0.5));
        }
        canvas.paint(silhouette(canvas, pen, letters, at), pen.fill(), opacity, clip);
        if (pen.outline() > 0) {
            BasicStroke nib = new BasicStroke((float) pen.outline(), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
            List<Shape> outlines = letters.stream().map(nib::createStrokedShape).toList();
            canvas.paint(silhouette(canvas, pen, outlines, at), pen.stroke(), opacity, clip);
        }
    }

    private static Silhouette silhouette(Canvas canvas, TextPen pen, List<Shape> shapes, AffineTransform at) {
        Silhouette silhouette = new Silhouette(canvas.size(), pen.antialias());
        shapes.forEach(shape -> silhouette.add(shape, at));
        return silhouette;
    }
}
