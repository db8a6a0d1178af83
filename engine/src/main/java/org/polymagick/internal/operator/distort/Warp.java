package org.polymagick.internal.operator.distort;

import java.util.DoubleSummaryStatistics;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.kernel.distort.Mapping;
import org.polymagick.value.Region;

/**
 * A distortion that is fitted to a picture.
 *
 * @param reverse where each place of the result lies in the source
 * @param view the part of the result that holds the picture, if that was asked for and the method can tell
 */
record Warp(Mapping reverse, @Nullable Region view) {
    /** The pixels that hold all those places, with half a pixel around them for soft edges. */
    static Region around(DoubleSummaryStatistics x, DoubleSummaryStatistics y) {
        double left = Math.floor(x.getMin() - 0.5);
        double top = Math.floor(y.getMin() - 0.5);
        return new Region(
                (int) Math.ceil(x.getMax() + 0.5 - left), (int) Math.ceil(y.getMax() + 0.5 - top), (int) left, (int)
                        top);
    }

    /** The pixels at the origin that hold that size, forgiving it a rounding error. */
    static Region holding(double width, double height) {
        return new Region(
                Math.max(1, (int) Math.ceil(width - 1e-9)), Math.max(1, (int) Math.ceil(height - 1e-9)), 0, 0);
    }
}
