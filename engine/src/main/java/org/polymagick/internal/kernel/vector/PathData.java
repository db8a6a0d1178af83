package org.polymagick.internal.kernel.vector;

import java.awt.geom.AffineTransform;
import java.awt.geom.Arc2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;

/** Reads path data, as section 8.3 of SVG 1.1 defines it. */
final class PathData {
    private final Cursor in;
    private final Path2D path = new Path2D.Double();
    private Point2D current = new Point2D.Double();

    /** The last control point, and the kind of curve that may mirror it: C, Q or neither. */
    private Point2D control = current;

    private char curve;
    private boolean relative;

    private PathData(Cursor in) {
        this.in = in;
    }

    static Path2D parse(Cursor in) {
        PathData data = new PathData(in);
        while (in.hasMore()) {
            data.command(in.letter());
        }
        return data.path;
    }

    private void command(char letter) {
        char kind = Character.toUpperCase(letter);
        relative = kind != letter;
        if (letter > 'z' || "MZLHVCSQTA".indexOf(kind) < 0) {
            throw in.fault("'" + letter + "' is not a path command: those are M, L, H, V, C, S, Q, T, A and Z");
        } else if (kind != 'M' && path.getCurrentPoint() == null) {
            throw in.fault("a path starts with M or m");
        }
        do {
            segment(kind);
            current = path.getCurrentPoint();
            curve = kind == 'S' ? 'C' : kind == 'T' ? 'Q' : kind;
            kind = kind == 'M' ? 'L' : kind;
        } while (kind != 'Z' && in.hasNumber());
    }

    private void segment(char kind) {
        switch (kind) {
            case 'M' -> path.moveTo(x(), y());
            case 'L' -> path.lineTo(x(), y());
            case 'H' -> path.lineTo(x(), current.getY());
            case 'V' -> path.lineTo(current.getX(), y());
            case 'C', 'S' -> {
                Point2D first = kind == 'C' ? point() : mirrored('C');
                control = point();
                path.curveTo(first.getX(), first.getY(), control.getX(), control.getY(), x(), y());
            }
            case 'Q', 'T' -> {
                control = kind == 'Q' ? point() : mirrored('Q');
                path.quadTo(control.getX(), control.getY(), x(), y());
            }
            case 'A' -> arc(Math.abs(in.number()), Math.abs(in.number()), in.number(), in.flag(), in.flag(), point());
            default -> path.closePath();
        }
    }

    private double x() {
        return in.number() + (relative ? current.getX() : 0);
    }

    private double y() {
        return in.number() + (relative ? current.getY() : 0);
    }

    private Point2D point() {
        return new Point2D.Double(x(), y());
    }

    private Point2D mirrored(char kind) {
        return curve != kind
                ? current
                : new Point2D.Double(2 * current.getX() - control.getX(), 2 * current.getY() - control.getY());
    }

    /** Works where the ellipse is a circle. Radii that are too small grow until they reach (appendix F.6). */
    private void arc(double rx, double ry, double degrees, boolean large, boolean clockwise, Point2D to) {
        double turn = Math.toRadians(degrees);
        double dx = (to.getX() - current.getX()) / 2;
        double dy = (to.getY() - current.getY()) / 2;
        double u = (dx * Math.cos(turn) + dy * Math.sin(turn)) / rx;
        double v = (dy * Math.cos(turn) - dx * Math.sin(turn)) / ry;
        double halfChord = Math.hypot(u, v);
        if (Double.isFinite(halfChord) && halfChord > 1e-9) {
            double radius = Math.max(1, halfChord);
            double aside = Math.sqrt(Math.max(0, 1 / (halfChord * halfChord) - 1)) * (large == clockwise ? -1 : 1);
            double centerU = -v * aside;
            double centerV = u * aside;
            double start = Math.toDegrees(Math.atan2(-v - centerV, -u - centerU));
            double small = Math.toDegrees(2 * Math.asin(halfChord / radius));
            double sweep = (large ? 360 - small : small) * (clockwise ? 1 : -1);
            AffineTransform placed = AffineTransform.getTranslateInstance(current.getX() + dx, current.getY() + dy);
            placed.rotate(turn);
            placed.scale(rx, ry);
            Arc2D arc = Figures.arc(centerU, centerV, radius, radius, start, sweep);
            appendEndingAt(arc.getPathIterator(placed), to);
        } else if (!to.equals(current)) {
            path.lineTo(to.getX(), to.getY());
        }
    }

    /** Rounding must leave no tiny line at either end, whose direction would spoil a join. */
    private void appendEndingAt(PathIterator curves, Point2D to) {
        double[] p = new double[6];
        curves.next();
        while (!curves.isDone()) {
            curves.currentSegment(p);
            curves.next();
            boolean last = curves.isDone();
            path.curveTo(p[0], p[1], p[2], p[3], last ? to.getX() : p[4], last ? to.getY() : p[5]);
        }
    }
}
