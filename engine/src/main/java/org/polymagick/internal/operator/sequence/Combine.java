package org.polymagick.internal.operator.sequence;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.Profiles;
import org.polymagick.internal.kernel.color.CommonLayout;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.kernel.color.Planes;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.operator.Producer;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Channels;
import org.polymagick.value.Colorspace;

/**
 * Makes one picture whose channels are the grey levels of the frames, which undoes Separate. A frame after the colours
 * is alpha, and a channel without a frame comes from the background colour.
 */
@Operator(
        option = {"-combine", "+combine colorspace"},
        example = "channel: 'RGB'")
public record Combine(
        @Param(value = "channels that the frames fill, in order", orElse = "Default")
        Channels channel,

        @Param("colour space of the result: sRGB, or CMYK for five frames") @Nullable
        Colorspace colorspace)
        implements Producer {

    private static final int BLACK = 3;

    @Override
    public List<Image> produce(List<Image> frames) {
        CommonLayout.requireOneSize(frames);
        Colorspace space = colorspace != null ? colorspace : defaultSpace(frames.size());
        int colors = space.channels();
        int[] targets = IntStream.rangeClosed(0, colors)
                .filter(c -> channel.isDefault() || (c < colors ? channel.hasColor(c) : channel.hasAlpha()))
                .toArray();
        if (frames.size() > targets.length) {
            throw new IllegalArgumentException("there are " + frames.size() + " frames, but only " + targets.length
                    + " channels of " + space.keyword() + " to fill");
        }
        Image model = CommonLayout.model(frames).withProfile(Profiles.ICC, null);
        Shape shape =
                new Shape(model.width(), model.height(), colors, targets[frames.size() - 1] == colors, SampleType.BYTE);
        Image layout = model.withPixels(Paint.solid(shape, new float[shape.channels()]), space);
        Image result = layout.withPixels(Paint.solid(shape, Paint.samples(model.get(Keys.BACKGROUND), layout)));
        for (int i = 0; i < frames.size(); i++) {
            Image frame = frames.get(i);
            Image gray = frame.shape().colors() == 1 ? frame : Layouts.inSpace(frame, Colorspace.GRAY);
            result = Planes.replaced(result, targets[i], Planes.of(gray, 0));
        }
        return List.of(result);
    }

    private Colorspace defaultSpace(int count) {
        boolean namesBlack = !channel.isDefault() && !channel.equals(Channels.ALL) && channel.hasColor(BLACK);
        return count > 4 || namesBlack ? Colorspace.CMYK : Colorspace.SRGB;
    }
}
