package org.polymagick.internal.operator.color;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.histogram.LevelCounts;
import org.polymagick.internal.kernel.histogram.Stretching;
import org.polymagick.internal.kernel.tone.Curve;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.value.Channels;

/** Spreads the levels so that each is about as common as any other. */
@Operator(option = "-equalize")
public record Equalize(
        @Param(value = "channels to spread, each by itself; by default the colours together", orElse = "Default")
        Channels channel)
        implements FrameOperator {

    @Override
    public Image apply(Image image) {
        return Stretching.byIntensity(image, channel, Equalize::curve);
    }

    /** Each level goes to its rank among the pixels that are not black. */
    private static Curve curve(LevelCounts counts) {
        double lit = (double) (counts.total() - counts.count(0));
        double[] ranks = new double[counts.bins()];
        for (int bin = 1; bin < ranks.length; bin++) {
            ranks[bin] = ranks[bin - 1] + (double) counts.count(bin);
        }
        // One level cannot be spread.
        boolean flat = counts.fromBelow(0) == counts.fromAbove(0);
        return Curve.of(x -> flat ? x : ranks[counts.binOf(x)] / lit);
    }
}
