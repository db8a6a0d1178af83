package org.polymagick.internal.operator.fx;

import java.util.List;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Profiles;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.kernel.compose.Compositor;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Channels;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Compose;
import org.polymagick.value.Level;

/**
 * How {@link ChannelFx} makes one image. Moves read their sources as they were before any of them.
 *
 * @param base the frame that the image starts as; frames are counted round the list
 */
record Recipe(int base, List<Move> moves) {
    private static final List<Slot> ORDER = List.of(Slot.RED, Slot.GREEN, Slot.BLUE, Slot.FOURTH, Slot.ALPHA);
    static final int MOST_CHANNELS = ORDER.size();

    /** One change of a channel. */
    sealed interface Move {}

    record Copy(int source, Slot from, Slot to) implements Move {}

    record Fill(Level level, Slot to) implements Move {}

    /** A copy into the next channel in order. */
    record Extract(int source, Slot from) implements Move {}

    Image make(List<Image> frames, Channels allowed) {
        Image image = frames.get(base % frames.size());
        if (moves.size() == 1 && moves.get(0) instanceof Extract only) {
            Pixels plane = only.from.read(frames.get(only.source % frames.size()));
            Image gray = image.withPixels(plane, Colorspace.GRAY).withProfile(Profiles.ICC, null);
            boolean whole = allowed.isDefault() || allowed.equals(Channels.ALL);
            return whole ? gray : copy(frames, new Copy(only.source, only.from, Slot.GRAY), image, allowed);
        }
        int next = 0;
        for (Move move : moves) {
            if (move instanceof Fill fill) {
                float[] sample = {(float) fill.level.unit()};
                Shape shape = image.shape().withColors(1).withAlpha(false);
                Samples.round(sample, 1, shape.computed().type());
                image = fill.to.write(image, Paint.solid(shape, sample), allowed);
            } else if (move instanceof Extract extract) {
                image = copy(frames, new Copy(extract.source, extract.from, ORDER.get(next++)), image, allowed);
            } else if (move instanceof Copy copy) {
                image = copy(frames, copy, image, allowed);
            }
        }
        return image;
    }

    /** A source of another size is laid on the top left corner, and the rest of the channel stays. */
    private static Image copy(List<Image> frames, Copy move, Image image, Channels allowed) {
        Pixels plane = move.from.read(frames.get(move.source % frames.size()));
        if (!plane.shape().size().equals(image.size())) {
            plane = Compositor.place(Image.of(move.to.read(image)), Image.of(plane), 0, 0, Compose.OVER)
                    .pixels();
        }
        return move.to.write(image, plane, allowed);
    }
}
