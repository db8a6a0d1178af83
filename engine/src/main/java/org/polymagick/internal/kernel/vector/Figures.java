package org.polymagick.internal.kernel.vector;

import java.awt.Shape;
import java.awt.geom.Arc2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;

/** Reads the coordinates of MVG's geometric primitives as shapes. */
final class Figures {
    /** The work on a Bezier curve grows with the square of its control points. */
    private static final int MOST_CONTROL_POINTS = 256;

    /** A box is kept as a corner and a size, so a side that is further out would swallow the digits of the other. */
    private static final double FARTHEST_SIDE = 1e12;

    private Figures() {}

    static Shape line(Cursor in) {
        return new Line2D.Double(in.number(), in.number(), in.number(), in.number());
    }

    /** Any two opposite corners. */
    static Rectangle2D rectangle(Cursor in) {
        Rectangle2D box = new Rectangle2D.Double();
        box.setFrameFromDiagonal(side(in), side(in), side(in), side(in));
        return box;
    }

    private static double side(Cursor in) {
        return Math.max(-FARTHEST_SIDE, Math.min(FARTHEST_SIDE, in.number()));
    }

    static Shape roundRectangle(Cursor in) {
        Rectangle2D box = rectangle(in);
        return new RoundRectangle2D.Double(
                box.getX(), box.getY(), box.getWidth(), box.getHeight(), 2 * in.length(), 2 * in.length());
    }

    /** The centre, and a point on the rim. */
    static Shape circle(Cursor in) {
        double[] p = in.numbers(4);
        double radius = Math.hypot(p[2] - p[0], p[3] - p[1]);
        return new Ellipse2D.Double(p[0] - radius, p[1] - radius, 2 * radius, 2 * radius);
    }

    /** The centre, two radii and two angles. */
    static Shape ellipse(Cursor in) {
        return between(in.number(), in.number(), in.length(), in.length(), in);
    }

    /** The box around an ellipse, and two angles. */
    static Shape arc(Cursor in) {
        Rectangle2D box = rectangle(in);
        return between(box.getCenterX(), box.getCenterY(), box.getWidth() / 2, box.getHeight() / 2, in);
    }

    /** Angles are in degrees, clockwise from the right. */
    static Arc2D arc(double x, double y, double rx, double ry, double start, double sweep) {
        return new Arc2D.Double(x - rx, y - ry, 2 * rx, 2 * ry, -start, -sweep, Arc2D.OPEN);
    }

    private static Shape between(double x, double y, double rx, double ry, Cursor in) {
        double start = in.number();
        double sweep = in.number() - start;
        if (Math.abs(sweep) >= 360) {
            return new Ellipse2D.Double(x - rx, y - ry, 2 * rx, 2 * ry);
        }
        return arc(x, y, rx, ry, start % 360, sweep < 0 ? sweep + 360 : sweep);
    }

    static Path2D polyline(Cursor in) {
        Path2D path = new Path2D.Double();
        path.moveTo(in.number(), in.number());
        do {
            path.lineTo(in.number(), in.number());
        } while (in.hasNumber());
        return path;
    }

    static Shape polygon(Cursor in) {
        Path2D path = polyline(in);
        path.closePath();
        return path;
    }

    /** One curve, of whatever degree its points give. */
    static Shape bezier(Cursor in) {
        List<Point2D> points = new ArrayList<>();
        while (points.size() < 3 || in.hasNumber()) {
            points.add(new Point2D.Double(in.number(), in.number()));
            if (points.size() > MOST_CONTROL_POINTS) {
                throw in.fault("a bezier has at most " + MOST_CONTROL_POINTS + " points; use a path for a longer line");
            }
        }
        double[] xs = points.stream().mapToDouble(Point2D::getX).toArray();
        double[] ys = points.stream().mapToDouble(Point2D::getY).toArray();
        // Cubics that agree with the curve in place and speed at their ends; up to degree 3, one is the curve itself.
        int pieces = xs.length <= 4 ? 1 : 2 * xs.length;
        Path2D path = new Path2D.Double();
        path.moveTo(xs[0], ys[0]);
        for (int i = 0; i < pieces; i++) {
            double[] x = piece(xs, i, pieces);
            double[] y = piece(ys, i, pieces);
            path.curveTo(x[0], y[0], x[1], y[1], x[2], y[2]);
        }
        return path;
    }

    private static double[] piece(double[] controls, int index, int pieces) {
        double[] from = placeAndSpeed(controls, (double) index / pieces);
        double[] to = placeAndSpeed(controls, (index + 1.0) / pieces);
        return new double[] {from[0] + from[1] / (3 * pieces), to[0] - to[1] / (3 * pieces), to[0]};
    }

    /** De Casteljau's construction. */
    private static double[] placeAndSpeed(double[] controls, double t) {
        double[] p = controls.clone();
        for (int count = p.length - 1; count > 1; count--) {
            for (int i = 0; i < count; i++) {
                p[i] += (p[i + 1] - p[i]) * t;
            }
        }
        return new double[] {p[0] + (p[1] - p[0]) * t, (p[1] - p[0]) * (p.length - 1)};
    }
}
