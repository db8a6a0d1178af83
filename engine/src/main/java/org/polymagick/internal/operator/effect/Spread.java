package org.polymagick.internal.operator.effect;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.noise.Chance;
import org.polymagick.internal.kernel.noise.Scatter;
import org.polymagick.internal.kernel.sample.Sampling;
import org.polymagick.internal.operator.Operation;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.value.Interpolation;

/** Replaces each pixel with the colour at a random place near it, as frosted glass does. */
@Operator(option = "-spread radius", example = "radius: 3")
public record Spread(
        @Param(value = "pixels that a colour may move each way; 0 stands for 2", orElse = "1", min = 0)
        double radius,

        @Param("how a colour between pixels is found; by default the image's own setting") @Nullable
        Interpolation interpolate)
        implements Operation {

    @Override
    public List<Image> apply(List<Image> frames) {
        Job.current().limits().checkRadius(radius);
        int reach = radius > 0 ? (int) Math.ceil(radius) : 2;
        return Chance.each(
                frames,
                (image, dice) -> Scatter.apply(image, reach, image.get(Sampling.INTERPOLATE, interpolate), dice));
    }
}
