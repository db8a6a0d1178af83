package org.polymagick.internal.kernel.vector;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.kernel.raster.Canvas;
import org.polymagick.internal.kernel.raster.Ink;
import org.polymagick.value.Color;
import org.polymagick.value.CoordinateUnits;
import org.polymagick.value.Size;
import org.polymagick.value.VirtualPixel;

/** Makes the ink of a pigment for a shape. A pattern's cell is drawn once for each size that it is used at. */
final class Inks {
    /** A cell that would be larger is drawn at this size and enlarged. */
    private static final int LONGEST_CELL = 4096;

    private final Performance performance;
    private final Map<List<Object>, Image> cells = new HashMap<>();

    Inks(Performance performance) {
        this.performance = performance;
    }

    Ink of(Pigment pigment, Shape shape, Context context) {
        if (pigment instanceof Pigment.Plain plain) {
            return Ink.of(plain.color());
        } else if (pigment instanceof Pigment.Named named) {
            return Ink.tiled(performance.image(named.name()), 0, 0);
        } else if (pigment instanceof Pigment.Tile tile) {
            Rectangle2D box = bounds(context.transform.createTransformedShape(shape));
            return Ink.tiled(tile.image(), (int) Math.rint(box.getX() - 1), (int) Math.rint(box.getY() - 1));
        }
        String name = ((Pigment.Defined) pigment).name();
        Definition definition = performance.definition(name);
        if (definition instanceof Definition.Gradient gradient) {
            AffineTransform units = gradient.units() == CoordinateUnits.OBJECT_BOUNDING_BOX
                    ? Transforms.onto(bounds(shape))
                    : new AffineTransform();
            AffineTransform back = Transforms.inverse(Transforms.product(context.toPixels(), units));
            return back == null ? Ink.of(gradient.stops().get(0).color()) : new GradientInk(gradient, back);
        } else if (definition instanceof Definition.Cell cell) {
            return pattern(name, cell, context);
        }
        throw new IllegalArgumentException("'" + name + "' is neither a gradient nor a pattern");
    }

    /** The box around the outline itself; the JDK's also holds the control points. */
    static Rectangle2D bounds(Shape shape) {
        Rectangle2D loose = shape.getBounds2D();
        double flatness = (loose.getWidth() + loose.getHeight()) / 1e4;
        Rectangle2D box = null;
        double[] p = new double[6];
        for (PathIterator path = shape.getPathIterator(null, flatness); !path.isDone(); path.next()) {
            path.currentSegment(p);
            box = box != null ? box : new Rectangle2D.Double(p[0], p[1], 0, 0);
            box.add(p[0], p[1]);
        }
        return box != null ? box : loose;
    }

    private Ink pattern(String name, Definition.Cell cell, Context context) {
        Rectangle2D box = cell.box();
        Size wanted = Transforms.pixels(box.getWidth(), box.getHeight(), context.transform);
        Size size = new Size(Math.min(LONGEST_CELL, wanted.width()), Math.min(LONGEST_CELL, wanted.height()));
        List<Object> key = List.of(name, size, context.exact);
        Image tile = cells.get(key);
        if (tile == null) {
            tile = drawn(cell, size, context.exact);
            cells.put(key, tile);
        }
        AffineTransform placed = Transforms.product(context.transform, Transforms.onto(box));
        placed.scale(1.0 / size.width(), 1.0 / size.height());
        AffineTransform back = Transforms.inverse(placed);
        return back == null ? Ink.of(Color.NONE) : new PlacedInk(tile, back, VirtualPixel.TILE, context.interpolation);
    }

    private Image drawn(Definition.Cell cell, Size size, boolean exact) {
        Image blank = Paint.canvas(size, Color.NONE);
        Canvas canvas = new Canvas(blank);
        Context context = new Context(Attributes.NONE);
        context.exact = exact;
        context.concatenate(AffineTransform.getScaleInstance(
                size.width() / cell.box().getWidth(), size.height() / cell.box().getHeight()));
        performance.run(cell.steps(), new Painter(performance, canvas, context, null));
        return canvas.image();
    }
}
