package org.polymagick.internal.operator.effect;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.denoise.Likeness;
import org.polymagick.internal.kernel.denoise.RangeFilter;
import org.polymagick.internal.kernel.window.Neighborhood;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;

/** Reduces noise by mixing each pixel with those within two pixels that have nearly its colour. */
@Operator(option = "-enhance")
public record Enhance() implements FrameOperator {
    /** By distance down and across. */
    private static final int[][] WEIGHTS = {{80, 40, 10}, {40, 20, 8}, {10, 8, 5}};

    @Override
    public Image apply(Image image) {
        return RangeFilter.apply(
                image,
                Neighborhood.around(2),
                (dx, dy) -> WEIGHTS[Math.abs(dy)][Math.abs(dx)],
                Likeness.closeColor(image.shape()));
    }
}
