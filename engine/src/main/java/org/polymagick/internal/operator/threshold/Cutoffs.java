package org.polymagick.internal.operator.threshold;

import java.util.function.Function;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.ChannelChoice;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.tone.Curve;
import org.polymagick.internal.kernel.tone.Tone;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.syntax.Numbers;
import org.polymagick.value.Channels;
import org.polymagick.value.Level;

/** Levels to compare samples with. Each lies between two 16-bit values, so the rounding of floats decides nothing. */
final class Cutoffs {
    /** Clamping a difference times this compares without a branch, so the loop is vectorised. */
    static final float STEEP = 0x1p60f;

    /** Absorbs the error of dividing a whole level by the range and multiplying it again. */
    private static final double SLACK = 1e-6;

    private Cutoffs() {}

    /** A sample is above the level if it is above this. */
    static float above(Level level) {
        return (float) ((Math.floor(level.unit() * Level.QUANTUM + SLACK) + 0.5) / Level.QUANTUM);
    }

    /** A sample is below the level if it is below this. */
    static float below(Level level) {
        return (float) ((Math.ceil(level.unit() * Level.QUANTUM - SLACK) - 0.5) / Level.QUANTUM);
    }

    /** White above the level, and black elsewhere. */
    static Curve step(Level level) {
        float limit = above(level);
        return (samples, count) -> {
            for (int i = 0; i < count; i++) {
                samples[i] = Samples.clamp((samples[i] - limit) * STEEP);
            }
        };
    }

    /** Passes each named channel through the curve of its own level. A channel that has none takes the first. */
    static Image byChannel(Image image, Numbers levels, Channels channels, Function<Level, Curve> curves) {
        if (!levels.has(0)) {
            throw new IllegalArgumentException(
                    "threshold takes a level such as 50%, or one for each channel such as 50%,30%,90%");
        }
        Level first = levels.level(0, new Level(0));
        boolean parted =
                !levels.level(1, first).equals(first) || !levels.level(2, first).equals(first);
        Image able = parted ? Layouts.inColor(image) : image;
        int colors = ChannelChoice.prepare(able, channels).shape().colors();
        int alphaPlace = Math.max(3, colors);
        levels.atMost(alphaPlace + 1, "the picture has channels");
        // A level that is given for alpha names it.
        Channels named = channels.isDefault() && levels.has(alphaPlace) ? Channels.ALL : channels;
        return Tone.byChannel(able, named, c -> curves.apply(levels.level(c == colors ? alphaPlace : c, first)));
    }
}
