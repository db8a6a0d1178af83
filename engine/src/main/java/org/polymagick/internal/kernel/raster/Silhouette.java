package org.polymagick.internal.kernel.raster;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.job.Job;
import org.polymagick.value.Size;

/**
 * The union of some shapes, each under its own fill rule, as far as it lies on an image. Coverage is exact along 16 lines
 * through each row, so shapes that overlap or cross themselves show no seams.
 */
public final class Silhouette implements Coverage {
    /** How far, in pixels, the lines that stand for a curve may be from it. */
    public static final double TOLERANCE = 0.03;

    private static final int LINES_PER_ROW = 16;
    private static final int EDGE_BYTES = 64;

    private final Size size;
    private final boolean smooth;
    private final int linesPerRow;
    private final List<Edge> edges = new ArrayList<>();
    private int shapes;
    private double left = Double.POSITIVE_INFINITY;
    private double right = Double.NEGATIVE_INFINITY;

    /** Takes the coverage of one run of a row after another, from the top. */
    @FunctionalInterface
    public interface Spans {
        /** {@code coverage} starts with values from 0 to 1 for {@code count} pixels, and may be changed. */
        void accept(int x, int y, int count, float[] coverage);
    }

    /** An empty one. Unless it is {@code smooth}, a pixel is all in or all out, as its centre is. */
    public Silhouette(Size size, boolean smooth) {
        this.size = size;
        this.smooth = smooth;
        this.linesPerRow = smooth ? LINES_PER_ROW : 1;
    }

    /** Adds a shape, filled by its own winding rule. */
    public Silhouette add(Shape shape) {
        return add(shape, null);
    }

    /** Adds a shape as the transform places it. */
    public Silhouette add(Shape shape, @Nullable AffineTransform transform) {
        int number = shapes++;
        int rule = shape.getPathIterator(null).getWindingRule() == PathIterator.WIND_EVEN_ODD ? 1 : ~0;
        Flattener.Sink sink = new Flattener.Sink() {
            @Override
            public void line(double x0, double y0, double x1, double y1) {
                edge(x0, y0, x1, y1, number, rule);
            }

            @Override
            public void end(boolean closed, double x, double y, double startX, double startY) {
                line(x, y, startX, startY);
            }
        };
        new Flattener(new Rectangle2D.Double(0, 0, size.width(), size.height()), TOLERANCE, sink)
                .trace(shape, transform);
        return this;
    }

    private void edge(double x0, double y0, double x1, double y1, int shape, int rule) {
        int first = lineAt(Math.min(y0, y1));
        int end = lineAt(Math.max(y0, y1));
        if (first == end) {
            return;
        }
        if (edges.size() % 4096 == 4095) {
            Job.current().limits().checkMemory((long) EDGE_BYTES * edges.size(), "the outline of a shape");
        }
        double slope = (x1 - x0) / (y1 - y0);
        double y = (first + 0.5) / linesPerRow;
        // From the nearer end, so that a far one does not swallow the digits that matter.
        double x = Math.abs(y - y0) < Math.abs(y - y1) ? x0 + (y - y0) * slope : x1 + (y - y1) * slope;
        edges.add(new Edge(first, end, x, slope / linesPerRow, y1 > y0 ? 1 : -1, shape, rule));
        left = Math.min(left, Math.min(x0, x1));
        right = Math.max(right, Math.max(x0, x1));
    }

    /** The first sampling line at or below that height. */
    private int lineAt(double y) {
        return (int) Math.ceil(Math.max(0, Math.min(size.height(), y)) * linesPerRow - 0.5);
    }

    @Override
    public void scan(Spans spans) {
        int from = (int) Math.max(0, left);
        int to = (int) Math.min(size.width(), Math.ceil(right));
        if (from >= to) {
            return;
        }
        edges.sort(Comparator.comparingInt(edge -> edge.first));
        RowCoverage row = new RowCoverage(from, to, linesPerRow);
        Edge[] active = new Edge[edges.size()];
        int[] windings = new int[shapes];
        Job job = Job.current();
        int count = 0;
        int next = 0;
        for (int y = 0; count > 0 || next < active.length; y++) {
            job.checkpoint();
            y = count > 0 ? y : edges.get(next).first / linesPerRow;
            for (int line = y * linesPerRow; line < (y + 1) * linesPerRow; ) {
                for (; next < active.length && edges.get(next).first == line; next++) {
                    active[count++] = edges.get(next);
                }
                count = advance(active, count, line);
                int until = Math.min(
                        (y + 1) * linesPerRow, next < active.length ? edges.get(next).first : Integer.MAX_VALUE);
                int alike = alike(active, count, line, until);
                cross(active, count, windings, row, alike);
                line += alike;
            }
            row.drain(y, spans);
        }
    }

    /** Drops the edges that have ended and puts the rest in order, which from line to line they nearly are. */
    private static int advance(Edge[] active, int count, int line) {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            Edge edge = active[i];
            if (edge.end > line) {
                edge.x = edge.firstX + (line - edge.first) * edge.step;
                int at = kept++;
                for (; at > 0 && active[at - 1].x > edge.x; at--) {
                    active[at] = active[at - 1];
                }
                active[at] = edge;
            }
        }
        return kept;
    }

    /** How many lines from this one cross the edges at the same places, as they do the sides of a box. */
    private static int alike(Edge[] active, int count, int line, int until) {
        int end = until;
        for (int i = 0; i < count; i++) {
            if (active[i].step != 0) {
                return 1;
            }
            end = Math.min(end, active[i].end);
        }
        return end - line;
    }

    /** Walks along lines that are alike. Outlines are closed, so every winding number is back at 0 afterwards. */
    private void cross(Edge[] active, int count, int[] windings, RowCoverage row, int lines) {
        int inside = 0;
        for (int i = 0; i < count; i++) {
            Edge edge = active[i];
            int before = windings[edge.shape];
            int after = before + edge.direction;
            windings[edge.shape] = after;
            int change = ((after & edge.rule) != 0 ? 1 : 0) - ((before & edge.rule) != 0 ? 1 : 0);
            if (change != 0 && (inside == 0 || inside + change == 0)) {
                row.step(smooth ? edge.x : Math.ceil(edge.x - 0.5), change * lines);
            }
            inside += change;
        }
    }

    private static final class Edge {
        final int first;
        final int end;
        final double firstX;
        final double step;
        final int direction;
        final int shape;

        /** The bits of the winding number that mean "inside". */
        final int rule;

        double x;

        Edge(int first, int end, double firstX, double step, int direction, int shape, int rule) {
            this.first = first;
            this.end = end;
            this.firstX = firstX;
            this.step = step;
            this.direction = direction;
            this.shape = shape;
            this.rule = rule;
        }
    }
}
