package org.polymagick.internal.operator.effect;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.convolve.Gaussian;
import org.polymagick.internal.kernel.statistic.CommonestTone;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;

/** Gives each pixel the colour of the commonest brightness around it, which looks like dabs of oil paint. */
@Operator(option = "-paint radius", example = "radius: 3")
public record OilPaint(
        @Param(
                value = "pixels to each side that are counted; 0 leaves that to sigma",
                orElse = "0",
                min = 0,
                max = 5000)
        double radius,

        @Param(
                value = "without a radius, count as far as a Gaussian of this deviation reaches",
                orElse = "0.5",
                min = 0,
                max = 1000)
        double sigma)
        implements FrameOperator {

    @Override
    public Image apply(Image image) {
        return CommonestTone.apply(image, new Gaussian(radius, sigma).squareReach());
    }
}
