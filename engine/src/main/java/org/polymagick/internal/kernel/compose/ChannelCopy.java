package org.polymagick.internal.kernel.compose;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Compose;

/** The operators that copy channels as they are. */
final class ChannelCopy {
    /** Copies every channel. */
    static final Blend ALL = (source, destination) -> {
        for (int c = 0; c < source.length; c++) {
            System.arraycopy(source[c], 0, destination[c], 0, source[c].length);
        }
    };

    static final int NONE = -1;

    private ChannelCopy() {}

    /** Copies one channel. */
    static Blend of(int channel) {
        return (source, destination) ->
                System.arraycopy(source[channel], 0, destination[channel], 0, source[channel].length);
    }

    /** Copies every channel of one pixel. */
    static void pixel(float[][] source, float[][] destination, int x) {
        for (int c = 0; c < source.length; c++) {
            destination[c][x] = source[c][x];
        }
    }

    /** The one colour channel that the operator copies, or {@link #NONE}. */
    static int colorOf(Compose compose) {
        return switch (compose) {
            case COPY_RED, COPY_CYAN, STEREO -> 0;
            case COPY_GREEN, COPY_MAGENTA -> 1;
            case COPY_BLUE, COPY_YELLOW -> 2;
            case COPY_BLACK -> 3;
            default -> NONE;
        };
    }

    /** The source's alpha, or else its brightness, in every channel of a layout with that many colours and alpha. */
    static Pixels alphaOf(Image source, int colors) {
        return source.hasAlpha()
                ? spread(source, source.shape().colors(), colors)
                : spread(Layouts.inSpace(source, Colorspace.GRAY), 0, colors);
    }

    /** The samples for one colour channel of the destination. A grey source stands for any channel, unconverted. */
    static Pixels colorFor(Image destination, Image source, int channel) {
        int colors = destination.shape().colors();
        return source.shape().colors() == 1
                ? spread(source, 0, colors)
                : spread(Layouts.inSpace(source, destination.colorspace()), channel, colors);
    }

    private static Pixels spread(Image source, int channel, int colors) {
        Shape from = source.shape();
        return source.pixels().map(from.withColors(colors).withAlpha(true), in -> {
            float[][] own = from.newRow();
            return (y, row) -> {
                in.read(y, own);
                for (int c = 0; c <= colors; c++) {
                    System.arraycopy(own[channel], 0, row[c], 0, from.width());
                }
            };
        });
    }
}
