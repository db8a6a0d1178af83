package org.polymagick.internal.operator.distort;

import org.polymagick.internal.image.Attribute;
import org.polymagick.internal.image.Key;
import org.polymagick.internal.kernel.distort.Mapping;

/** Shepard's weights, which fall with a power of the distance. */
public record InverseDistance(double power) {
    /** The power of the distance by which the pull of a point falls, in the Shepards methods. */
    @Attribute("shepards:power")
    public static final Key<Double> POWER = Key.setting(2.0).only(power -> power >= 0 && power <= 32, "0 to 32");

    /** The weight of a point at that offset. Within a pixel it grows no more. */
    double weight(double dx, double dy) {
        double squared = dx * dx + dy * dy;
        if (squared <= 1) {
            return 1;
        }
        return power == 2 ? 1 / squared : power == 1 ? 1 / Math.sqrt(squared) : Math.pow(squared, -power / 2);
    }

    /** Moves each place by the weighted mean of the control points' moves. */
    Mapping dragging(PointList pairs) {
        double[] u = pairs.column(0);
        double[] v = pairs.column(1);
        double[] toX = pairs.column(2);
        double[] toY = pairs.column(3);
        return (x, y, footprint) -> {
            double total = 0;
            double across = 0;
            double down = 0;
            for (int i = 0; i < u.length; i++) {
                double weight = weight(x - toX[i], y - toY[i]);
                total += weight;
                across += weight * (u[i] - toX[i]);
                down += weight * (v[i] - toY[i]);
            }
            footprint.at(x + across / total, y + down / total);
        };
    }
}
