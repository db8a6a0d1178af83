package org.polymagick.internal.operator.distort;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.distort.Footprint;
import org.polymagick.internal.kernel.distort.Mapping;
import org.polymagick.internal.kernel.distort.Resampler;
import org.polymagick.internal.kernel.sample.Sampling;
import org.polymagick.internal.kernel.sample.Surround;
import org.polymagick.value.Interpolation;
import org.polymagick.value.Size;

/**
 * Turns and stretches about the centre, by amounts that depend only on the distance from it, within the ellipse that
 * touches the picture's edges. The amounts are in a table, since a sine for each pixel would take most of the time.
 */
final class Vortex implements Mapping {
    private static final int STEPS = 1 << 14;

    private final double centreX;
    private final double centreY;
    private final double halfWidth;
    private final double halfHeight;

    /** Where the source lies for a place on the x axis, as x and y in turn, from the centre to the rim. */
    private final double[] sources = new double[2 * (STEPS + 1)];

    /** Both functions take a distance from 0 to 1. They give the source's distance, and its angle in radians. */
    private Vortex(Size size, DoubleUnaryOperator distance, DoubleUnaryOperator angle) {
        this.halfWidth = size.width() / 2.0;
        this.halfHeight = size.height() / 2.0;
        // PerlMagick centres on the pixel whose index is half the size.
        this.centreX = halfWidth + 0.5;
        this.centreY = halfHeight + 0.5;
        for (int i = 1; i <= STEPS; i++) {
            double reach = Math.min(Float.MAX_VALUE, distance.applyAsDouble((double) i / STEPS));
            double turn = angle.applyAsDouble((double) i / STEPS);
            sources[2 * i] = reach * Math.cos(turn);
            sources[2 * i + 1] = reach * Math.sin(turn);
        }
    }

    /** The image through the vortex of those functions. */
    static Image apply(
            Image image, DoubleUnaryOperator distance, DoubleUnaryOperator angle, @Nullable Interpolation method) {
        return Resampler.interpolate(
                        Surround.visible(image.with(Keys.PAGE, null), image.get(Sampling.VIRTUAL_PIXEL)),
                        new Vortex(image.size(), distance, angle),
                        image.bounds(),
                        image.get(Sampling.INTERPOLATE, method))
                .with(Keys.PAGE, image.get(Keys.PAGE));
    }

    @Override
    public void map(double x, double y, Footprint footprint) {
        double dx = (x - centreX) / halfWidth;
        double dy = (y - centreY) / halfHeight;
        double distance = Math.sqrt(dx * dx + dy * dy);
        if (distance >= 1 || distance == 0) {
            footprint.at(x, y);
            return;
        }
        int step = (int) (distance * STEPS);
        double past = distance * STEPS - step;
        double along = sources[2 * step] + past * (sources[2 * step + 2] - sources[2 * step]);
        double aside = sources[2 * step + 1] + past * (sources[2 * step + 3] - sources[2 * step + 1]);
        double perDistance = 1 / distance;
        footprint.at(
                centreX + (along * dx - aside * dy) * perDistance * halfWidth,
                centreY + (aside * dx + along * dy) * perDistance * halfHeight);
    }
}
