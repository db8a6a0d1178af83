package org.polymagick.internal.kernel.vector;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.kernel.raster.Canvas;
import org.polymagick.internal.kernel.raster.ClipRegion;
import org.polymagick.internal.kernel.raster.Ink;
import org.polymagick.internal.kernel.raster.Silhouette;
import org.polymagick.value.Color;
import org.polymagick.value.CoordinateUnits;
import org.polymagick.value.FillRule;
import org.polymagick.value.Region;
import org.polymagick.value.Size;

/** Carries out a drawing's steps on a canvas or, for a clip path, gathers their shapes. */
final class Painter {
    /** PerlMagick's strokes of more than 2 pixels come out this much wider than they are asked for. */
    private static final double SWELL = 0.6;

    private final Performance performance;
    private final Canvas canvas;
    private final @Nullable Silhouette gathered;
    private Context context;

    Painter(Performance performance, Canvas canvas, Context context, @Nullable Silhouette gathered) {
        this.performance = performance;
        this.canvas = canvas;
        this.context = context;
        this.gathered = gathered;
    }

    Context context() {
        return context;
    }

    Performance performance() {
        return performance;
    }

    /** The canvas, for a command that has no outline to give to a clip path. */
    Canvas canvas() {
        if (gathered != null) {
            throw new IllegalArgumentException("a clip path holds only shapes and text");
        }
        return canvas;
    }

    Size size() {
        return canvas.size();
    }

    /** Carries out steps whose settings end with them. */
    void group(List<Step> steps) {
        Context outer = context;
        context = new Context(outer);
        performance.run(steps, this);
        context = outer;
    }

    /** Fills and strokes a geometric primitive. */
    void figure(Shape shape) {
        Path2D path = new Path2D.Double(shape);
        FillRule rule = gathered != null ? context.clipRule : context.fillRule;
        path.setWindingRule(rule == FillRule.EVEN_ODD ? Path2D.WIND_EVEN_ODD : Path2D.WIND_NON_ZERO);
        draw(path, context.toPixels(), !context.exact, context.antialias);
    }

    /** Fills and strokes any shape; a {@code generous} one gets the weight that PerlMagick gives to its primitives. */
    void draw(Shape shape, AffineTransform toPixels, boolean generous, boolean smooth) {
        ClipRegion clip = clipFor(shape);
        if (gathered != null || context.fill.isVisible()) {
            Silhouette area = (gathered != null ? gathered : new Silhouette(size(), smooth)).add(shape, toPixels);
            if (generous && (gathered != null || !context.hidesOutline())) {
                area.add(Fringe.of(shape, toPixels, size(), smooth));
            }
            if (gathered != null) {
                return;
            }
            canvas.paint(area, ink(context.fill, shape), context.opacity * context.fillOpacity, clip);
        }
        if (context.isStroking()) {
            double width = context.pen.width * Transforms.scale(toPixels);
            double swell = generous ? SWELL * Math.max(0, Math.min(1, 2 * (width - 2))) : 0;
            Shape outline = context.pen.outline(shape, toPixels, size(), smooth ? swell : Math.max(0, 1 - width));
            Silhouette area = new Silhouette(size(), smooth).add(outline);
            canvas.paint(area, ink(context.stroke, shape), context.opacity * context.strokeOpacity, clip);
        }
    }

    /** Paints the boxes behind text, which are no part of a clip path. */
    void backdrop(Shape boxes, Color color) {
        if (gathered == null && color.alpha() > 0) {
            Silhouette area = new Silhouette(size(), context.textAntialias).add(boxes, context.transform);
            canvas.paint(area, Ink.of(color), context.opacity, clipFor(boxes));
        }
    }

    Ink ink(Pigment pigment, Shape shape) {
        return performance.inks().of(pigment, shape, context);
    }

    /** The pixel that a point falls in, which may be far outside the canvas. */
    Region pixelAt(double x, double y) {
        Point2D place = context.toPixels().transform(new Point2D.Double(x, y), null);
        return new Region(1, 1, (int) Math.floor(place.getX()), (int) Math.floor(place.getY()));
    }

    /** Paints one pixel with the fill, whatever the scale. */
    void point(double x, double y) {
        Region pixel = pixelAt(x, y);
        Shape square = new Rectangle2D.Double(pixel.x(), pixel.y(), 1, 1);
        Shape place = new Rectangle2D.Double(x, y, 1, 1);
        if (gathered != null) {
            gathered.add(square);
        } else {
            Silhouette area = new Silhouette(size(), false).add(square);
            canvas.paint(area, ink(context.fill, place), context.opacity * context.fillOpacity, clipFor(place));
        }
    }

    /** Narrows the clip to a path that the drawing defines. */
    void clipTo(String name) {
        if (gathered != null) {
            throw new IllegalArgumentException("a clip path cannot itself be clipped; set one after the other");
        } else if (context.clipUnits == CoordinateUnits.OBJECT_BOUNDING_BOX) {
            context.fittedClip = name;
        } else {
            context.clip = region(name, new AffineTransform());
        }
    }

    /** Moves the box's corner to the origin, and hides what lies outside the box. */
    void view(Rectangle2D box) {
        context.concatenate(AffineTransform.getTranslateInstance(-box.getX(), -box.getY()));
        Shape shown = context.transform.createTransformedShape(box);
        if (!box.isEmpty() && !shown.contains(0.5, 0.5, size().width() - 0.75, size().height() - 0.75)) {
            context.clip = ClipRegion.of(new Silhouette(size(), true).add(shown), size(), context.clip);
        }
    }

    @Nullable
    ClipRegion clipFor(Shape shape) {
        String fitted = context.fittedClip;
        return fitted == null || gathered != null ? context.clip : region(fitted, Transforms.onto(Inks.bounds(shape)));
    }

    private ClipRegion region(String name, AffineTransform units) {
        Silhouette area = new Silhouette(size(), context.antialias);
        Context inner = new Context(context);
        inner.concatenate(units);
        performance.run(performance.group(name), new Painter(performance, canvas, inner, area));
        return ClipRegion.of(area, size(), context.clip);
    }
}
