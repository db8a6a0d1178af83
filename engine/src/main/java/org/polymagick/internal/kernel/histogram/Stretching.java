package org.polymagick.internal.kernel.histogram;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.ChannelChoice;
import org.polymagick.internal.kernel.color.Intensities;
import org.polymagick.internal.kernel.tone.Curve;
import org.polymagick.internal.kernel.tone.Tone;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.value.Channels;

/** Passes an image through curves that are chosen from its own histogram, which is counted when it is first read. */
public final class Stretching {
    private Stretching() {}

    /** With no channel named, all colours get the curve of the intensity and keep their balance. Else each gets its own. */
    private static Image byIntensity(Image image, Channels channels, Function<LevelCounts, Curve> choice) {
        return channels.isDefault()
                ? together(
                        image,
                        () -> LevelCounts.of(Intensities.ofSamples(image)).get(0),
                        choice)
                : apart(image, channels, choice);
    }

    /** With no channel named, all colours get one curve, which comes from all their samples. Else each gets its own. */
    public static Image bySamples(Image image, Channels channels, Function<LevelCounts, Curve> choice) {
        int colors = image.shape().colors();
        return channels.isDefault()
                ? together(
                        image,
                        () -> LevelCounts.sum(LevelCounts.of(image.pixels()).subList(0, colors)),
                        choice)
                : apart(image, channels, choice);
    }

    private static Image together(Image image, Supplier<LevelCounts> counts, Function<LevelCounts, Curve> choice) {
        return deferred(image, () -> Tone.apply(image, Channels.DEFAULT, choice.apply(counts.get())));
    }

    private static Image apart(Image image, Channels channels, Function<LevelCounts, Curve> choice) {
        Image prepared = ChannelChoice.prepare(image, channels);
        return deferred(prepared, () -> {
            List<LevelCounts> counts = LevelCounts.of(prepared.pixels());
            return Tone.byChannel(prepared, channels, c -> choice.apply(counts.get(c)));
        });
    }

    private static Image deferred(Image image, Supplier<Image> result) {
        return image.withPixels(
                Pixels.defer(image.shape().computed(), () -> result.get().pixels(), image.pixels()));
    }

    /** Makes the darkest 2% of the pixels black and the lightest 1% white. */
    public static Image normalized(Image image, Channels channels) {
        double pixels = (double) image.width() * image.height();
        return clipping(image, channels, 0.02 * pixels, 0.01 * pixels);
    }

    /** Makes that many of the darkest pixels black and of the lightest white, and spreads the rest between. */
    public static Image clipping(Image image, Channels channels, double darkest, double lightest) {
        return byIntensity(image, channels, counts -> between(counts.fromBelow(darkest), counts.fromAbove(lightest)));
    }

    /** Gives each level the share of the pixels that are no lighter, those of level 0 aside. */
    public static Image equalized(Image image, Channels channels) {
        return byIntensity(image, channels, counts -> {
            long[] below = new long[counts.bins()];
            for (int bin = 1; bin < below.length; bin++) {
                below[bin] = below[bin - 1] + counts.count(bin);
            }
            double total = (double) below[below.length - 1];
            // One level cannot be spread.
            boolean flat = counts.fromBelow(0) == counts.fromAbove(0);
            return Curve.of(x -> flat ? x : (double) below[counts.binOf(x)] / total);
        });
    }

    /** The straight line that takes two levels to black and white. With no range to spread, it changes nothing. */
    public static Curve between(double black, double white) {
        return Curve.of(x -> white > black ? (x - black) / (white - black) : x);
    }
}
