package org.polymagick.internal.operator.color;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.tone.Curve;
import org.polymagick.internal.kernel.tone.Tone;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.syntax.Numbers;
import org.polymagick.value.Channels;
import org.polymagick.value.Level;

/** Changes contrast along an S-curve, which clips neither shadows nor highlights. */
@Operator(
        option = {"-sigmoidal-contrast geometry", "+sigmoidal-contrast geometry sharpen=false"},
        example = "'5x50%'")
public record SigmoidalContrast(
        @Param("contrast x mid-point") @Nullable Numbers geometry,

        @Param("steepness: 0 is no change, 3 is typical and 20 is a lot") @Nullable
        Double contrast,

        @Param("level where the curve is steepest, by default 50%") @Nullable
        Level midPoint,

        @Param(value = "channels to change", orElse = "Default")
        Channels channel,

        @Param(value = "raise the contrast; false applies the inverse curve", orElse = "true")
        boolean sharpen)
        implements FrameOperator {

    @Override
    public Image apply(Image image) {
        Numbers given = Numbers.given(geometry, 2, "contrast x mid-point");
        if (contrast == null && !given.has(0)) {
            throw new IllegalArgumentException("give a contrast, such as 5 or '5x50%'");
        }
        // The logistic curve is a scaled tanh of half its argument, and tanh never overflows.
        double steepness = given.get(0, contrast, 0) / 2;
        double middle = Objects.requireNonNullElse(midPoint, given.level(1, new Level(0.5)))
                .unit();
        double low = Math.tanh(steepness * -middle);
        double span = Math.tanh(steepness * (1 - middle)) - low;
        if (Math.abs(steepness) < 1e-6) {
            return image;
        } else if (span == 0) {
            throw new IllegalArgumentException("the mid-point lies too far outside the range of levels");
        }
        return Tone.apply(
                image,
                channel,
                Curve.of(
                        sharpen
                                ? x -> (Math.tanh(steepness * (x - middle)) - low) / span
                                : x -> middle + inverseTanh(low + span * x) / steepness));
    }

    private static double inverseTanh(double value) {
        double inside = Math.max(Math.nextUp(-1.0), Math.min(Math.nextDown(1.0), value));
        return Math.log((1 + inside) / (1 - inside)) / 2;
    }
}
