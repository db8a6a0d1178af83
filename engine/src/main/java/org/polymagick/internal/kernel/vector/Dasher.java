package org.polymagick.internal.kernel.vector;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.kernel.raster.Flattener;
import org.polymagick.internal.kernel.raster.Silhouette;

/**
 * Cuts a path down to the dashes that lie in a window. Unlike the JDK's dasher it skips what is outside by arithmetic, so
 * a line to a far place costs only its visible part.
 */
final class Dasher implements Flattener.Sink {
    /** Curves are measured exactly this many pixels around the window, so that dashes keep their places. */
    private static final double MEASURED = 4096;

    private static final int MOST_DASHES = 1_000_000;

    private final Path2D pieces = new Path2D.Double();
    private final Rectangle2D window;

    /** Dashes and gaps in turn; none for a solid line. */
    private final double[] pattern;

    private final double period;
    private final double offset;
    private int index;
    private double left;
    private boolean joined;
    private int count;
    private double @Nullable [] firstLine;

    private Dasher(Rectangle2D window, double[] lengths, double offset) {
        this.window = window;
        this.pattern = Arrays.copyOf(lengths, lengths.length * (1 + lengths.length % 2));
        System.arraycopy(lengths, 0, pattern, pattern.length - lengths.length, lengths.length);
        this.period = Arrays.stream(pattern).sum();
        this.offset = offset;
        restart();
    }

    /** The dashes that come within {@code reach} of what is visible. */
    static Shape cut(Shape path, Rectangle2D visible, double reach, double[] pattern, double offset) {
        Dasher dasher = new Dasher(grown(visible, reach), pattern, offset);
        new Flattener(grown(visible, reach + MEASURED), Silhouette.TOLERANCE, dasher).trace(path, null);
        return dasher.pieces;
    }

    private static Rectangle2D grown(Rectangle2D box, double by) {
        return new Rectangle2D.Double(
                box.getX() - by, box.getY() - by, box.getWidth() + 2 * by, box.getHeight() + 2 * by);
    }

    private void restart() {
        index = 0;
        left = pattern.length == 0 ? Double.POSITIVE_INFINITY : pattern[0];
        skip(offset < 0 ? offset % period + period : offset);
        joined = false;
        firstLine = null;
    }

    private void skip(double distance) {
        joined &= distance == 0;
        if (pattern.length > 0) {
            double rest = distance % period;
            for (; rest > left; next()) {
                rest -= left;
            }
            left -= rest;
        }
    }

    private void next() {
        index = (index + 1) % pattern.length;
        left = pattern[index];
        joined = false;
    }

    @Override
    public void line(double x0, double y0, double x1, double y1) {
        if (firstLine == null) {
            firstLine = new double[] {x0, y0, x1, y1};
        }
        double dx = x1 - x0;
        double dy = y1 - y0;
        double length = Math.hypot(dx, dy);
        double[] range = {0, 1};
        narrow(range, x0, dx, window.getMinX(), window.getMaxX());
        narrow(range, y0, dy, window.getMinY(), window.getMaxY());
        if (range[0] > range[1]) {
            skip(length);
            return;
        }
        skip(range[0] * length);
        walk(x(x0 + range[0] * dx), y(y0 + range[0] * dy), x(x1 - (1 - range[1]) * dx), y(y1 - (1 - range[1]) * dy));
        skip((1 - range[1]) * length);
    }

    /** Liang and Barsky's clipping, along one axis. */
    private static void narrow(double[] range, double from, double step, double low, double high) {
        if (step != 0) {
            range[0] = Math.max(range[0], ((step > 0 ? low : high) - from) / step);
            range[1] = Math.min(range[1], ((step > 0 ? high : low) - from) / step);
        } else if (from < low || from > high) {
            range[1] = -1;
        }
    }

    /** Rounding may leave the cut end of a very long line far from the window. */
    private double x(double x) {
        return Math.max(window.getMinX(), Math.min(window.getMaxX(), x));
    }

    private double y(double y) {
        return Math.max(window.getMinY(), Math.min(window.getMaxY(), y));
    }

    private void walk(double x0, double y0, double x1, double y1) {
        double length = Math.hypot(x1 - x0, y1 - y0);
        double cos = length == 0 ? 0 : (x1 - x0) / length;
        double sin = length == 0 ? 0 : (y1 - y0) / length;
        double done = 0;
        while (true) {
            double step = Math.min(left, length - done);
            if (index % 2 == 0 && (step > 0 || pattern.length == 0 || pattern[index] == 0)) {
                if (!joined) {
                    pieces.moveTo(x0 + done * cos, y0 + done * sin);
                }
                pieces.lineTo(x0 + (done + step) * cos, y0 + (done + step) * sin);
                joined = true;
            }
            if (left >= length - done) {
                left -= step;
                return;
            } else if (++count > 2 * MOST_DASHES) {
                throw Fault.LIMIT.error("a stroke has more than " + MOST_DASHES + " dashes");
            }
            done += step;
            next();
        }
    }

    @Override
    public void end(boolean closed, double x, double y, double startX, double startY) {
        if (closed && pattern.length == 0 && firstLine != null) {
            // Going on along the first line gives the corner at the start its join.
            line(firstLine[0], firstLine[1], firstLine[2], firstLine[3]);
        }
        restart();
    }
}
