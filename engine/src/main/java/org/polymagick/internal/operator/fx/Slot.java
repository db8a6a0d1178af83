package org.polymagick.internal.operator.fx;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.ChannelChoice;
import org.polymagick.internal.kernel.color.Intensities;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.color.Planes;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.value.Channels;

/** A channel as {@link ChannelFx} names it. */
enum Slot {
    RED,
    GREEN,
    BLUE,
    BLACK,
    /** Black where there is one, and else alpha. */
    FOURTH,
    ALPHA,
    /** Read, the intensity; written, all of the colour. */
    GRAY;

    static @Nullable Slot named(String name) {
        return switch (name) {
            case "red", "r", "cyan", "c", "0" -> RED;
            case "green", "g", "magenta", "m", "1" -> GREEN;
            case "blue", "b", "yellow", "y", "2" -> BLUE;
            case "black", "k" -> BLACK;
            case "3" -> FOURTH;
            case "alpha", "a", "opacity", "o", "matte", "4" -> ALPHA;
            case "gray", "grey" -> GRAY;
            default -> null;
        };
    }

    /** This channel of an image, as grey pixels. */
    Pixels read(Image image) {
        int colors = image.shape().colors();
        return switch (this) {
            case RED -> Planes.of(image, 0);
            case GREEN -> Planes.of(image, Math.min(1, colors - 1));
            case BLUE -> Planes.of(image, Math.min(2, colors - 1));
            case BLACK -> Planes.of(inked(image), 3);
            case FOURTH -> (colors == 4 ? BLACK : ALPHA).read(image);
            case ALPHA -> Planes.of(Layouts.withAlpha(image), colors);
            case GRAY -> Intensities.of(image);
        };
    }

    /** The image with grey pixels of its size in this channel, if that is among the allowed ones. */
    Image write(Image image, Pixels plane, Channels allowed) {
        int colors = image.shape().colors();
        return switch (this) {
            case RED -> writeColor(image, 0, plane, allowed);
            case GREEN -> writeColor(image, 1, plane, allowed);
            case BLUE -> writeColor(image, 2, plane, allowed);
            case BLACK -> writeColor(inked(image), 3, plane, allowed);
            case FOURTH -> (colors == 4 ? BLACK : ALPHA).write(image, plane, allowed);
            case ALPHA -> allowed.hasAlpha() || allowed.isDefault() ? Planes.withAlpha(image, plane) : image;
            case GRAY ->
                ChannelChoice.only(image, allowed, prepared -> {
                    Image gray = Layouts.inSpace(Image.of(plane), prepared.colorspace());
                    Image colored = prepared.withPixels(gray.pixels());
                    return prepared.hasAlpha() ? Planes.withAlpha(colored, ALPHA.read(prepared)) : colored;
                });
        };
    }

    private static Image writeColor(Image image, int channel, Pixels plane, Channels allowed) {
        if (!allowed.hasColor(channel)) {
            return image;
        }
        return Planes.replaced(Layouts.inColor(image), channel, plane);
    }

    private static Image inked(Image image) {
        if (image.shape().colors() != 4) {
            throw new IllegalArgumentException("only a CMYK image has a black channel");
        }
        return image;
    }
}
