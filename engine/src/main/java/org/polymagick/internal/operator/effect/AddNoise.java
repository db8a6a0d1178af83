package org.polymagick.internal.operator.effect;

import java.util.List;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.noise.Chance;
import org.polymagick.internal.kernel.noise.Grain;
import org.polymagick.internal.operator.Operation;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.value.Channels;
import org.polymagick.value.Noise;

/** Adds random noise. Set the attribute seed to get the same noise on every run. */
@Operator(option = "+noise", example = "noise: 'Gaussian', attenuate: 0.5")
public record AddNoise(
        @Param(value = "distribution of the noise", orElse = "Uniform")
        Noise noise,

        @Param(value = "factor on the noise; for Poisson, more is cleaner", orElse = "1", min = 0, max = 1e6)
        double attenuate,

        @Param(value = "channels to add noise to; by default not alpha", orElse = "Default")
        Channels channel)
        implements Operation {

    @Override
    public List<Image> apply(List<Image> frames) {
        Grain grain = new Grain(noise, attenuate);
        return Chance.each(frames, (image, dice) -> grain.addTo(image, channel, dice));
    }
}
