package org.polymagick.internal.operator.distort;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.polymagick.internal.kernel.distort.Mapping;
import org.polymagick.value.Distortion;
import org.polymagick.value.Region;

/** The distortions between rows and rings. */
final class CircularWarps {
    private static final double TURN = 2 * Math.PI;

    private CircularWarps() {}

    /** The picture bent around the origin. Unless both radii are given, its middle row keeps its proportions. */
    static Warp arc(double[] numbers, Region frame) {
        PointList.require(
                Distortion.ARC,
                numbers,
                count -> count >= 1 && count <= 4,
                "angle[,rotation[,topRadius[,bottomRadius]]]");
        double angle = Math.toRadians(numbers[0]);
        double middle = Math.toRadians(PointList.optional(numbers, 1, 0) - 90);
        double rows = Math.max(1, frame.height() - 1);
        double natural = frame.width() / angle + rows / 2;
        double top = PointList.optional(numbers, 2, natural);
        double bottom = PointList.optional(numbers, 3, top - rows * top / natural);
        if (angle <= 0 || top <= 0 || top == bottom) {
            throw new IllegalArgumentException(
                    "Arc takes an angle and a top radius above 0, and a bottom radius that differs from the top one");
        }
        double alongScale = frame.width() / angle;
        double downScale = frame.height() / (top - bottom);
        double middleU = frame.x() + frame.width() / 2.0;
        Mapping reverse = (x, y, footprint) -> {
            double radius = Math.sqrt(x * x + y * y);
            footprint.at(
                    middleU + wrapped(Math.atan2(y, x) - middle) * alongScale, frame.y() + (top - radius) * downScale);
            footprint.slopes(alongScale / radius, 0, 0, downScale);
        };
        return new Warp(reverse, sector(middle - angle / 2, middle + angle / 2, top, bottom));
    }

    /** A sector reaches furthest at its corners, and where it crosses an axis. */
    private static Region sector(double from, double to, double top, double bottom) {
        DoubleSummaryStatistics x = new DoubleSummaryStatistics();
        DoubleSummaryStatistics y = new DoubleSummaryStatistics();
        double firstAxis = Math.ceil(from / (TURN / 4));
        for (int i = -1; i <= 4; i++) {
            double angle = i < 0 ? from : i == 4 ? to : Math.min(to, (firstAxis + i) * TURN / 4);
            for (double radius : new double[] {top, angle == from || angle == to ? bottom : Math.max(top, bottom)}) {
                x.accept(radius * Math.cos(angle));
                y.accept(radius * Math.sin(angle));
            }
        }
        return Warp.around(x, y);
    }

    /** Rows become rings, from the top one innermost. */
    static Warp polar(double[] numbers, Region frame, boolean bestFit) {
        Ring ring = Ring.of(Distortion.POLAR, numbers, frame);
        // PerlMagick centres a fitted result on the origin, unless an inner radius is given.
        double centreX = bestFit && numbers.length < 2 ? 0 : ring.x;
        double centreY = bestFit && numbers.length < 2 ? 0 : ring.y;
        double alongScale = frame.width() / ring.sweep;
        double downScale = frame.height() / (ring.outer - ring.inner);
        double middle = ring.start + ring.sweep / 2;
        double middleU = frame.x() + frame.width() / 2.0;
        Mapping reverse = (x, y, footprint) -> {
            double dx = x - centreX;
            double dy = y - centreY;
            double radius = Math.sqrt(dx * dx + dy * dy);
            footprint.at(
                    middleU + wrapped(Math.atan2(dx, dy) - middle) * alongScale,
                    frame.y() + (radius - ring.inner) * downScale);
            // The pixel on the centre stands for a whole row.
            footprint.slopes(alongScale / Math.max(radius, 1 / TURN), 0, 0, downScale);
        };
        Region view = Warp.around(
                Arrays.stream(new double[] {centreX - ring.outer, centreX + ring.outer})
                        .summaryStatistics(),
                Arrays.stream(new double[] {centreY - ring.outer, centreY + ring.outer})
                        .summaryStatistics());
        return new Warp(reverse, bestFit ? view : null);
    }

    /** Rings become rows. As in PerlMagick, it interpolates and does not average. */
    static Warp dePolar(double[] numbers, Region frame, boolean bestFit) {
        Ring ring = Ring.of(Distortion.DE_POLAR, numbers, frame);
        double depth = ring.outer - ring.inner;
        Region view = bestFit ? Warp.holding(Math.abs(depth * ring.sweep) / 2, Math.abs(depth)) : frame;
        double angleStep = ring.sweep / view.width();
        double radiusStep = depth / view.height();
        Mapping reverse = (x, y, footprint) -> {
            double angle = ring.start + x * angleStep;
            double radius = ring.inner + y * radiusStep;
            footprint.at(ring.x + radius * Math.sin(angle), ring.y + radius * Math.cos(angle));
        };
        return new Warp(reverse, bestFit ? view : null);
    }

    /** The same direction, within half a turn of 0. */
    private static double wrapped(double angle) {
        return angle - TURN * Math.rint(angle / TURN);
    }

    /** Part of a ring about (x, y). Angles are in radians, anticlockwise from straight down. */
    private record Ring(double outer, double inner, double x, double y, double start, double sweep) {
        static Ring of(Distortion method, double[] numbers, Region frame) {
            PointList.require(
                    method,
                    numbers,
                    count -> count != 3 && count <= 6,
                    "radius[,innerRadius[,x,y[,fromAngle[,toAngle]]]], where a radius of 0 reaches the nearest edge "
                            + "and -1 the farthest corner");
            double x = PointList.optional(numbers, 2, frame.x() + frame.width() / 2.0);
            double y = PointList.optional(numbers, 3, frame.y() + frame.height() / 2.0);
            double outer = radius(PointList.optional(numbers, 0, 0), x - frame.x(), y - frame.y(), frame);
            double inner = PointList.optional(numbers, 1, 0);
            if (outer <= 0 || inner < 0 || outer == inner) {
                throw new IllegalArgumentException(method.keyword() + " has no ring to work on between a radius of "
                        + outer + " and an inner radius of " + inner);
            }
            double start = Math.toRadians(PointList.optional(numbers, 4, -180));
            double sweep = Math.toRadians(PointList.optional(numbers, 5, 180)) - start;
            return new Ring(outer, inner, x, y, start, sweep == 0 ? TURN : sweep);
        }

        private static double radius(double given, double x, double y, Region frame) {
            double right = Math.abs(frame.width() - x);
            double bottom = Math.abs(frame.height() - y);
            if (given == 0) {
                return Math.min(Math.min(Math.abs(x), right), Math.min(Math.abs(y), bottom));
            }
            return given == -1 ? Math.hypot(Math.max(x, right), Math.max(y, bottom)) : given;
        }
    }
}
