package org.polymagick.internal.operator.distort;

import org.polymagick.internal.kernel.distort.Mapping;
import org.polymagick.value.Distortion;
import org.polymagick.value.Region;

/** The distortions of lenses and panoramas. */
final class LensWarps {
    private LensWarps() {}

    /** Panorama Tools' model, in which a radius of 1 is half the shorter side. */
    static Mapping barrel(Distortion method, double[] numbers, Region frame) {
        PointList.require(
                method,
                numbers,
                count -> (count >= 3 && count <= 6) || count == 8 || count == 10,
                "A,B,C[,D][,x,y] or Ax,Bx,Cx,Dx,Ay,By,Cy,Dy[,x,y]");
        int count = numbers.length;
        boolean placed = count == 5 || count == 6 || count == 10;
        double centreX = placed ? numbers[count - 2] : frame.x() + frame.width() / 2.0;
        double centreY = placed ? numbers[count - 1] : frame.y() + frame.height() / 2.0;
        double unit = Math.min(frame.width(), frame.height()) / 2.0;
        Cubic across = Cubic.of(numbers, 0, unit);
        Cubic down = count >= 8 ? Cubic.of(numbers, 4, unit) : across;
        boolean inverse = method == Distortion.BARREL_INVERSE;
        return (x, y, footprint) -> {
            double dx = x - centreX;
            double dy = y - centreY;
            double radius = Math.sqrt(dx * dx + dy * dy);
            double scaleX = inverse ? 1 / across.at(radius) : across.at(radius);
            double scaleY = inverse ? 1 / down.at(radius) : down.at(radius);
            double perRadius = radius > 0 ? 1 / radius : 0;
            double growthX = across.slope(radius) * perRadius * (inverse ? -scaleX * scaleX : 1);
            double growthY = down.slope(radius) * perRadius * (inverse ? -scaleY * scaleY : 1);
            footprint.at(centreX + dx * scaleX, centreY + dy * scaleY);
            footprint.slopes(
                    scaleX + growthX * dx * dx, growthX * dx * dy, growthY * dx * dy, scaleY + growthY * dy * dy);
        };
    }

    /** The factor on a radius in pixels. */
    private record Cubic(double a, double b, double c, double d) {
        /** An odd count of numbers leaves D out. It is then what keeps a radius of 1 in place. */
        static Cubic of(double[] numbers, int from, double unit) {
            double a = numbers[from];
            double b = numbers[from + 1];
            double c = numbers[from + 2];
            double d = numbers.length % 2 == 0 ? numbers[from + 3] : 1 - a - b - c;
            return new Cubic(a / (unit * unit * unit), b / (unit * unit), c / unit, d);
        }

        double at(double r) {
            return ((a * r + b) * r + c) * r + d;
        }

        double slope(double r) {
            return (3 * a * r + 2 * b) * r + c;
        }
    }

    static Warp cylinderToPlane(double[] numbers, Region frame, boolean bestFit) {
        double field = fieldOfView(Distortion.CYLINDER2_PLANE, numbers);
        double radius = frame.width() / field;
        Region view =
                bestFit ? Warp.holding(2 * radius * Math.tan(field / 2), frame.height() / Math.cos(field / 2)) : frame;
        Mapping reverse = (x, y, footprint) -> {
            double tan = (x - view.width() / 2.0) / radius;
            double dy = y - view.height() / 2.0;
            double cos = 1 / Math.sqrt(1 + tan * tan);
            footprint.at(
                    frame.x() + frame.width() / 2.0 + radius * Math.atan(tan),
                    frame.y() + frame.height() / 2.0 + dy * cos);
            footprint.slopes(cos * cos, 0, -dy * tan * cos * cos * cos / radius, cos);
        };
        return new Warp(reverse, bestFit ? view : null);
    }

    static Warp planeToCylinder(double[] numbers, Region frame, boolean bestFit) {
        double field = fieldOfView(Distortion.PLANE2_CYLINDER, numbers);
        double radius = frame.width() / (2 * Math.tan(field / 2));
        Region view = bestFit ? Warp.holding(radius * field, frame.height()) : frame;
        Mapping reverse = (x, y, footprint) -> {
            double angle = (x - view.width() / 2.0) / radius;
            double dy = y - view.height() / 2.0;
            // A plane fills less than half of the way round.
            double tan = Math.abs(angle) < Math.PI / 2 ? Math.tan(angle) : Double.NaN;
            double secant = Math.sqrt(1 + tan * tan);
            footprint.at(
                    frame.x() + frame.width() / 2.0 + radius * tan, frame.y() + frame.height() / 2.0 + dy * secant);
            footprint.slopes(secant * secant, 0, dy * tan * secant / radius, secant);
        };
        return new Warp(reverse, bestFit ? view : null);
    }

    private static double fieldOfView(Distortion method, double[] numbers) {
        PointList.require(method, numbers, count -> count == 1, "only the field of view, in degrees");
        if (numbers[0] <= 0 || numbers[0] >= 180) {
            throw new IllegalArgumentException(method.keyword() + " takes a field of view between 0 and 180 degrees");
        }
        return Math.toRadians(numbers[0]);
    }
}
