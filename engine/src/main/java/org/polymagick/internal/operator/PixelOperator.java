package org.polymagick.internal.operator;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.ChannelChoice;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Channels;

/** An operator in which each pixel's channels depend on one another, and on nothing else. */
public interface PixelOperator extends FrameOperator {
    /** Changes the first {@code shape.width()} pixels of a row. Results outside 0 to 1 are clamped afterwards. */
    void apply(float[][] row, Shape shape);

    /** The channels whose changes are kept, by default all. A parameter of this name takes its place. */
    default Channels channel() {
        return Channels.DEFAULT;
    }

    @Override
    default Image apply(Image image) {
        return ChannelChoice.only(image, channel(), prepared -> {
            Shape shape = prepared.shape().computed();
            return prepared.withPixels(prepared.pixels().map(shape, input -> (y, row) -> {
                input.read(y, row);
                apply(row, shape);
            }));
        });
    }
}
