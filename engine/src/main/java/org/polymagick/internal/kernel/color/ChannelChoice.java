package org.polymagick.internal.kernel.color;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.pixel.Stage;
import org.polymagick.value.Channels;

/** Limits an operation to the channels that the user named. */
public final class ChannelChoice {
    /** The colours by name: unlike the default, this never takes in alpha. */
    public static final Channels COLORS = Channels.parse("CMYK");

    public static final Channels ALPHA = Channels.parse("Alpha");

    private ChannelChoice() {}

    /** The image with what the choice needs: colour if it parts red, green and blue, and alpha if it names only that. */
    public static Image prepare(Image image, Channels channels) {
        boolean parted = channels.hasColor(0) != channels.hasColor(1) || channels.hasColor(1) != channels.hasColor(2);
        Image colored = parted ? Layouts.inColor(image) : image;
        boolean anyColor = parted || channels.hasColor(0) || channels.hasColor(3);
        return channels.hasAlpha() && !anyColor ? Layouts.withAlpha(colored) : colored;
    }

    /** For each channel of the shape, whether it is chosen. The default is the colours without alpha. */
    public static boolean[] chosen(Shape shape, Channels channels) {
        boolean[] chosen = new boolean[shape.channels()];
        for (int c = 0; c < chosen.length; c++) {
            chosen[c] = c < shape.colors() ? channels.hasColor(c) : channels.hasAlpha();
        }
        return chosen;
    }

    /** The indexes of the {@link #chosen} channels. */
    public static int[] indexes(Shape shape, Channels channels) {
        boolean[] chosen = chosen(shape, channels);
        return IntStream.range(0, chosen.length).filter(c -> chosen[c]).toArray();
    }

    /**
     * Runs an operation that keeps size and layout, and takes only the named channels from its result. The default is
     * all of them, alpha included, as suits anything that mixes neighbours.
     */
    public static Image only(Image image, Channels channels, UnaryOperator<Image> operation) {
        if (channels.isDefault() || channels.equals(Channels.ALL)) {
            return operation.apply(image);
        }
        Image before = prepare(image, channels);
        Image after = operation.apply(before);
        Shape shape = after.shape().holding(before.shape().type());
        boolean[] chosen = chosen(shape, channels);
        return after.withPixels(Pixels.of(new Stage(shape, after.pixels(), before.pixels()) {
            @Override
            protected RowReader open(List<RowReader> readers) {
                float[][] old = shape.newRow();
                return (y, row) -> {
                    readers.get(0).read(y, row);
                    readers.get(1).read(y, old);
                    for (int c = 0; c < chosen.length; c++) {
                        if (!chosen[c]) {
                            System.arraycopy(old[c], 0, row[c], 0, shape.width());
                        }
                    }
                };
            }

            @Override
            protected boolean movesOnly() {
                return true;
            }
        }));
    }
}
