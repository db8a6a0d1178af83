package org.polymagick.internal.operator.effect;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Attribute;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Key;
import org.polymagick.internal.kernel.noise.Chance;
import org.polymagick.internal.kernel.noise.Grain;
import org.polymagick.internal.operator.Operation;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.value.Channels;
import org.polymagick.value.Noise;

/** Adds random noise. Set the attribute seed to get the same noise on every run. */
@Operator(option = "+noise noise", example = "noise: 'Gaussian', attenuate: 0.5")
public record AddNoise(
        @Param(value = "distribution of the noise", orElse = "Uniform")
        Noise noise,

        @Param(value = "factor on the noise; by default the attribute, which is 1", min = 0, max = 1e6) @Nullable
        Double attenuate,

        @Param(value = "channels to add noise to; by default not alpha", orElse = "Default")
        Channels channel)
        implements Operation {

    /** The factor on the noise of AddNoise; for Poisson, more is cleaner. */
    @Attribute("attenuate")
    public static final Key<Double> ATTENUATE =
            Key.<Double>setting(1.0).only(factor -> factor >= 0 && factor <= 1e6, "0 to 1000000");

    @Override
    public List<Image> apply(List<Image> frames) {
        return Chance.each(
                frames, (image, dice) -> new Grain(noise, image.get(ATTENUATE, attenuate)).addTo(image, channel, dice));
    }
}
