package org.polymagick.internal.kernel.raster;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.CubicCurve2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import org.jspecify.annotations.Nullable;

/** Replaces curves by short lines. A part of a curve that lies outside a window becomes one line, however long it is. */
public final class Flattener {
    /** Products of two coordinates must not overflow. */
    private static final double FARTHEST = 1e100;

    private static final int DEEPEST = 64;

    private final Rectangle2D window;
    private final double tolerance;
    private final Sink sink;

    /** Takes the lines of one subpath after another. */
    public interface Sink {
        void line(double x0, double y0, double x1, double y1);

        /** Ends a subpath. A closed one has had its closing line; an open one may lack that from (x, y) to the start. */
        void end(boolean closed, double x, double y, double startX, double startY);
    }

    /** Lines that stray at most {@code tolerance} from the curves inside {@code window} go to {@code sink}. */
    public Flattener(Rectangle2D window, double tolerance, Sink sink) {
        this.window = window;
        this.tolerance = tolerance;
        this.sink = sink;
    }

    /** Follows a shape, after a transform if there is one. */
    public void trace(Shape shape, @Nullable AffineTransform transform) {
        double[] p = new double[6];
        double startX = 0;
        double startY = 0;
        double x = 0;
        double y = 0;
        boolean open = false;
        for (PathIterator path = shape.getPathIterator(transform); !path.isDone(); path.next()) {
            int kind = path.currentSegment(p);
            bound(p);
            int last = 0;
            switch (kind) {
                case PathIterator.SEG_MOVETO -> {
                    if (open) {
                        sink.end(false, x, y, startX, startY);
                    }
                    startX = p[0];
                    startY = p[1];
                }
                case PathIterator.SEG_LINETO -> sink.line(x, y, p[0], p[1]);
                case PathIterator.SEG_QUADTO -> {
                    quadratic(x, y, p);
                    last = 2;
                }
                case PathIterator.SEG_CUBICTO -> {
                    cubic(new double[] {x, y, p[0], p[1], p[2], p[3], p[4], p[5]}, 0);
                    last = 4;
                }
                default -> {
                    sink.line(x, y, startX, startY);
                    sink.end(true, startX, startY, startX, startY);
                    p[0] = startX;
                    p[1] = startY;
                }
            }
            open = kind != PathIterator.SEG_MOVETO && kind != PathIterator.SEG_CLOSE;
            x = p[last];
            y = p[last + 1];
        }
        if (open) {
            sink.end(false, x, y, startX, startY);
        }
    }

    private static void bound(double[] coordinates) {
        for (int i = 0; i < coordinates.length; i++) {
            if (Double.isNaN(coordinates[i])) {
                throw new IllegalArgumentException("a coordinate is too large to compute with");
            } else if (Math.abs(coordinates[i]) > FARTHEST) {
                coordinates[i] = Math.copySign(FARTHEST, coordinates[i]);
            }
        }
    }

    private void quadratic(double x, double y, double[] p) {
        double x1 = (x + 2 * p[0]) / 3;
        double y1 = (y + 2 * p[1]) / 3;
        cubic(new double[] {x, y, x1, y1, (p[2] + 2 * p[0]) / 3, (p[3] + 2 * p[1]) / 3, p[2], p[3]}, 0);
    }

    private void cubic(double[] curve, int depth) {
        if (depth == DEEPEST || isFlat(curve) || isOutside(curve)) {
            sink.line(curve[0], curve[1], curve[6], curve[7]);
            return;
        }
        double[] second = new double[8];
        CubicCurve2D.subdivide(curve, 0, curve, 0, second, 0);
        cubic(curve, depth + 1);
        cubic(second, depth + 1);
    }

    /** A cubic strays from its chord by at most 3/4 of the larger second difference of its control points. */
    private boolean isFlat(double[] c) {
        double ax = c[0] - 2 * c[2] + c[4];
        double ay = c[1] - 2 * c[3] + c[5];
        double bx = c[2] - 2 * c[4] + c[6];
        double by = c[3] - 2 * c[5] + c[7];
        return 0.75 * Math.sqrt(Math.max(ax * ax + ay * ay, bx * bx + by * by)) <= tolerance;
    }

    private boolean isOutside(double[] c) {
        int sides = ~0;
        for (int i = 0; i < c.length; i += 2) {
            sides &= window.outcode(c[i], c[i + 1]);
        }
        return sides != 0;
    }
}
