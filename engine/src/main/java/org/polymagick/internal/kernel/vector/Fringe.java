package org.polymagick.internal.kernel.vector;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.polymagick.internal.kernel.raster.Flattener;
import org.polymagick.internal.kernel.raster.Silhouette;
import org.polymagick.value.Size;

/**
 * The hairline along a shape's outline, which belongs to its fill: MVG's coordinates name pixels, and those on the outline
 * are inside. It is a whole pixel wide where it is level or upright, so that boxes come out crisp.
 */
final class Fringe implements Flattener.Sink {
    /** Half the width of a slanted stretch, which is as heavy as PerlMagick's. */
    private static final double SLANTED = 0.375;

    private final Path2D bars = new Path2D.Double();
    private final boolean smooth;

    private Fringe(boolean smooth) {
        this.smooth = smooth;
    }

    static Shape of(Shape shape, AffineTransform transform, Size size, boolean smooth) {
        Fringe fringe = new Fringe(smooth);
        Rectangle2D window = new Rectangle2D.Double(-1, -1, size.width() + 2, size.height() + 2);
        new Flattener(window, 2 * Silhouette.TOLERANCE, fringe).trace(shape, transform);
        return fringe.bars;
    }

    /** Every bar turns the same way, so that they add up under the non-zero rule. */
    @Override
    public void line(double x0, double y0, double x1, double y1) {
        double length = Math.sqrt((x1 - x0) * (x1 - x0) + (y1 - y0) * (y1 - y0));
        double cos = length == 0 ? 1 : (x1 - x0) / length;
        double sin = length == 0 ? 0 : (y1 - y0) / length;
        double major = Math.max(Math.abs(cos), Math.abs(sin));
        // With hard edges, the line has one pixel for each step along its major axis.
        double half = !smooth || (major > 1 - 1e-12 && length > 0) ? major / 2 : SLANTED;
        double u = half * cos;
        double v = half * sin;
        bars.moveTo(x0 - u + v, y0 - v - u);
        bars.lineTo(x1 + u + v, y1 + v - u);
        bars.lineTo(x1 + u - v, y1 + v + u);
        bars.lineTo(x0 - u - v, y0 - v + u);
    }

    @Override
    public void end(boolean closed, double x, double y, double startX, double startY) {
        // Bars need no joining.
    }
}
