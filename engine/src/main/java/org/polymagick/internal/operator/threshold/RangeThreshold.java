package org.polymagick.internal.operator.threshold;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.tone.Curve;
import org.polymagick.internal.kernel.tone.Tone;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.syntax.Numbers;
import org.polymagick.value.Channels;
import org.polymagick.value.Level;

/**
 * Makes a band of intensities white and the rest black, with a ramp on each side. Named channels are judged one by one. A
 * level that is left out equals the one before.
 */
@Operator(option = "-range-threshold geometry", example = "geometry: '20,35,60,80%'")
public record RangeThreshold(
        @Param("the four levels in order, such as 20,35,60,80%") @Nullable
        Numbers geometry,

        @Param("level up to which all is black") @Nullable Level lowBlack,
        @Param("level from which all is white") @Nullable Level lowWhite,
        @Param("level up to which all is white") @Nullable Level highWhite,

        @Param("level from which all is black again") @Nullable
        Level highBlack,

        @Param(value = "channels to judge one by one", orElse = "Default")
        Channels channel)
        implements FrameOperator {

    @Override
    public Image apply(Image image) {
        Numbers levels = Numbers.given(geometry, 4, "the four levels");
        Level start = lowBlack != null ? lowBlack : levels.level(0, new Level(0));
        Level top = lowWhite != null ? lowWhite : levels.level(1, start);
        Level topEnd = highWhite != null ? highWhite : levels.level(2, top);
        Level end = highBlack != null ? highBlack : levels.level(3, topEnd);
        if (start.unit() > top.unit() || top.unit() > topEnd.unit() || topEnd.unit() > end.unit()) {
            throw new IllegalArgumentException("low-black, low-white, high-white and high-black must not fall, but are "
                    + start + ", " + top + ", " + topEnd + " and " + end);
        }
        Curve curve = trapezium(start, top, topEnd, end);
        return channel.isDefault()
                ? Shades.ofIntensity(image, curve, SampleType.SHORT)
                : Tone.apply(image, channel, curve);
    }

    private static Curve trapezium(Level start, Level top, Level topEnd, Level end) {
        // A side with no width is a step, just outside the band.
        boolean risesAtOnce = start.equals(top);
        boolean fallsAtOnce = topEnd.equals(end);
        float from = risesAtOnce ? Cutoffs.below(top) : (float) start.unit();
        float to = fallsAtOnce ? Cutoffs.above(topEnd) : (float) end.unit();
        float rise = (float) Math.min(Cutoffs.STEEP, 1 / (top.unit() - start.unit()));
        float fall = (float) Math.min(Cutoffs.STEEP, 1 / (end.unit() - topEnd.unit()));
        return (samples, count) -> {
            for (int i = 0; i < count; i++) {
                samples[i] = Samples.clamp(Math.min((samples[i] - from) * rise, (to - samples[i]) * fall));
            }
        };
    }
}
