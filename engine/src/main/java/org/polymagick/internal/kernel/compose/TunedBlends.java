package org.polymagick.internal.kernel.compose;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.space.LumaWeights;
import org.polymagick.internal.pixel.Samples;

/** The operators that mix pixels by numbers, which they take from the destination's {@code compose:args}. */
final class TunedBlends {
    private TunedBlends() {}

    /** Over, with each image faded first. Past 100% the source is whole, and the destination starts to fade. */
    static Blend dissolve(Image destination) {
        ComposeArguments given = ComposeArguments.of(destination, 2, "Dissolve's source% x destination%");
        float source = Samples.clamp(given.share(0, 1));
        float under = Samples.clamp(given.share(1, 2 - given.share(0, 1)));
        return new PorterDuff(source, 0, under, -under * source);
    }

    /** A weighted sum. One percentage leaves the rest to the destination. */
    static Blend blend(Image destination) {
        ComposeArguments given = ComposeArguments.of(destination, 2, "Blend's source% x destination%");
        float source = given.share(0, 1);
        return new PorterDuff(source, 0, given.share(1, given.numbers().has(0) ? 1 - source : 1), 0);
    }

    static Blend mathematics(Image destination) {
        ComposeArguments given = ComposeArguments.of(destination, 4, "Mathematics' A,B,C,D");
        return new SeparableBlend(new SeparableBlend.Bilinear(
                given.factor(0, 0), given.factor(1, 0), given.factor(2, 0), given.factor(3, 0)));
    }

    /** Moves each sample towards the source's, unless twice their difference is below a threshold. */
    static Blend threshold(Image destination) {
        ComposeArguments given = ComposeArguments.of(destination, 2, "Threshold's amount x threshold");
        float amount = given.factor(0, 0.5);
        float least = given.factor(1, 0.05) / 2;
        return new SeparableBlend((s, d) -> Math.abs(s - d) < least ? d : d + amount * (s - d));
    }

    /** Lightens where the source is above mid-grey and darkens where it is below, and scales the chroma. */
    static Blend modulate(Image destination) {
        ComposeArguments given = ComposeArguments.of(destination, 2, "Modulate's brightness% x saturation%");
        float brightness = given.share(0, 1);
        float saturation = given.share(1, 1);
        return (source, result) -> {
            int colors = source.length - 1;
            for (int x = 0; x < source[0].length; x++) {
                if (source[colors][x] > 0) {
                    float lift = brightness * (2 * PixelBlends.intensity(source, x) - 1);
                    float luma = colors == 1 ? result[0][x] : LumaWeights.REC601.of(result, x);
                    for (int c = 0; c < Math.min(3, colors); c++) {
                        result[c][x] = luma + lift + saturation * (result[c][x] - luma);
                    }
                }
            }
        };
    }
}
