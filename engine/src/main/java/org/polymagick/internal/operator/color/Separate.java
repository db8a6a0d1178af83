package org.polymagick.internal.operator.color;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.ChannelChoice;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.color.Planes;
import org.polymagick.internal.operator.Operation;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.value.Channels;

/** Replaces each frame by a grey one for each named channel. Alpha is white where the picture is opaque. */
@Operator(
        aliases = {"Channel", "Layer"},
        option = "-separate",
        example = "channel: 'Red'")
public record Separate(
        @Param(value = "channels to take out, by default the colours", orElse = "Default", aliases = "layer")
        Channels channel)
        implements Operation {

    @Override
    public List<Image> apply(List<Image> frames) {
        return frames.stream().flatMap(this::planes).toList();
    }

    private Stream<Image> planes(Image image) {
        boolean anyColor = IntStream.range(0, 3).anyMatch(channel::hasColor);
        Image source = channel.hasAlpha() && !anyColor ? Layouts.withAlpha(image) : image;
        boolean[] chosen = ChannelChoice.chosen(source.shape(), channel);
        // A grey picture's red, green and blue are its one channel.
        chosen[0] |= source.shape().colors() == 1 && anyColor;
        int[] taken = IntStream.range(0, chosen.length).filter(c -> chosen[c]).toArray();
        if (taken.length == 0) {
            throw new IllegalArgumentException(
                    "an image in " + image.colorspace().keyword() + " has no black channel: convert it to CMYK first");
        }
        return Arrays.stream(taken).mapToObj(c -> Planes.separated(source, c));
    }
}
