package org.polymagick.internal.kernel.tone;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.ChannelChoice;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.value.Channels;

/** Passes the samples of an image through curves. */
public final class Tone {
    private static final Curve UNCHANGED = (samples, count) -> {};

    private Tone() {}

    /** One curve for all the named channels. The default is the colours without alpha. */
    public static Image apply(Image image, Channels channels, Curve curve) {
        return byChannel(image, channels, channel -> curve);
    }

    /**
     * A curve for each named channel, by its index in the image as {@link ChannelChoice#prepare} leaves it. The default
     * is the colours without alpha.
     */
    public static Image byChannel(Image image, Channels channels, IntFunction<Curve> curves) {
        Image prepared = ChannelChoice.prepare(image, channels);
        boolean[] chosen = ChannelChoice.chosen(prepared.shape(), channels);
        Curve[] all = new Curve[chosen.length];
        Arrays.setAll(all, c -> chosen[c] ? curves.apply(c) : UNCHANGED);
        return prepared.withPixels(Pixels.of(ToneStage.of(prepared.pixels(), List.of(all))));
    }
}
