package org.polymagick.internal.operator.effect;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.noise.Chance;
import org.polymagick.internal.kernel.noise.Dice;
import org.polymagick.internal.kernel.sample.Interpolator;
import org.polymagick.internal.kernel.sample.Sampling;
import org.polymagick.internal.kernel.sample.Surround;
import org.polymagick.internal.operator.Operation;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.value.Interpolation;

/** Replaces each pixel with the colour at a random place near it, as frosted glass does. */
@Operator(option = "-spread", example = "radius: 3")
public record Spread(
        @Param(value = "pixels that a colour may move each way; 0 stands for 2", orElse = "1", min = 0, max = 1e6)
        double radius,

        @Param("how a colour between pixels is found; by default the image's own setting") @Nullable
        Interpolation interpolate)
        implements Operation {

    @Override
    public List<Image> apply(List<Image> frames) {
        return Chance.each(frames, this::spread);
    }

    private Image spread(Image image, Dice dice) {
        double side = 2 * (radius > 0 ? Math.ceil(radius) : 2) + 1;
        Surround surround = Surround.of(image);
        Interpolation method = image.get(Sampling.INTERPOLATE, interpolate);
        int width = image.width();
        return image.withPixels(image.pixels().whole(image.shape().computed(), raster -> {
            Interpolator interpolator = new Interpolator(surround, raster, method);
            return (y, row) -> {
                for (int x = 0; x < width; x++) {
                    long bits = dice.bits(x, y, 0);
                    interpolator.sample(x + side * (Dice.high(bits) - 0.5), y + side * (Dice.low(bits) - 0.5), row, x);
                }
            };
        }));
    }
}
