package org.polymagick.internal.kernel.vector;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import org.polymagick.value.LineCap;
import org.polymagick.value.LineJoin;
import org.polymagick.value.Size;

/** The geometry of strokes, in the units of the shapes. */
final class Pen {
    /** The JDK's stroker gives floats, which hold a hundredth of a pixel up to here. */
    private static final double NEAR = 1e5;

    private static final double WIDEST = 1e7;

    /** Dashes that repeat within less than this many pixels are drawn as a line. */
    private static final double SHORTEST_PERIOD = 0.1;

    double width = 1;
    LineCap cap = LineCap.BUTT;
    LineJoin join = LineJoin.MITER;
    double miterLimit = 10;
    double[] dashes = {};
    double dashOffset;

    Pen copy() {
        Pen copy = new Pen();
        copy.width = width;
        copy.cap = cap;
        copy.join = join;
        copy.miterLimit = miterLimit;
        copy.dashes = dashes;
        copy.dashOffset = dashOffset;
        return copy;
    }

    /** The area, in pixels, of the stroke along a shape, made {@code extra} pixels wider. */
    Shape outline(Shape shape, AffineTransform toPixels, Size size, double extra) {
        // The stroker works in a space that is as large and as near as the pixels', but neither turned nor sheared.
        double scale = Transforms.scale(toPixels);
        AffineTransform rest = new AffineTransform(
                toPixels.getScaleX() / scale,
                toPixels.getShearY() / scale,
                toPixels.getShearX() / scale,
                toPixels.getScaleY() / scale,
                0,
                0);
        AffineTransform back = Transforms.inverse(rest);
        if (back == null) {
            return new Path2D.Double();
        }
        Shape path = Transforms.product(back, toPixels).createTransformedShape(shape);
        double thickness = Math.min(WIDEST, width * scale + extra);
        boolean dashed = dashes.length > 0 && Arrays.stream(dashes).sum() * scale >= SHORTEST_PERIOD;
        if (dashed || !isNear(path.getBounds2D())) {
            Rectangle2D visible = back.createTransformedShape(new Rectangle2D.Double(0, 0, size.width(), size.height()))
                    .getBounds2D();
            double reach = thickness * (join == LineJoin.MITER ? Math.min(miterLimit, 100) : 1) + 1;
            double[] pattern =
                    dashed ? Arrays.stream(dashes).map(dash -> dash * scale).toArray() : new double[0];
            path = Dasher.cut(path, visible, reach, pattern, dashOffset * scale);
        }
        return rest.createTransformedShape(stroker((float) thickness).createStrokedShape(path));
    }

    private static boolean isNear(Rectangle2D box) {
        return box.getMinX() > -NEAR && box.getMinY() > -NEAR && box.getMaxX() < NEAR && box.getMaxY() < NEAR;
    }

    private BasicStroke stroker(float thickness) {
        int ends =
                switch (cap) {
                    case BUTT -> BasicStroke.CAP_BUTT;
                    case ROUND -> BasicStroke.CAP_ROUND;
                    case SQUARE -> BasicStroke.CAP_SQUARE;
                };
        int corners =
                switch (join) {
                    case MITER -> BasicStroke.JOIN_MITER;
                    case ROUND -> BasicStroke.JOIN_ROUND;
                    case BEVEL -> BasicStroke.JOIN_BEVEL;
                };
        return new BasicStroke(thickness, ends, corners, (float) Math.max(1, Math.min(miterLimit, NEAR)));
    }
}
