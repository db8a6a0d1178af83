package org.polymagick.internal.kernel.compose;

import org.polymagick.internal.image.Attribute;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Key;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Compose;

/**
 * Places a source image on a destination, with its top left corner at a pixel of the destination. Both stream. The
 * result has the destination's size, attributes and colour space, and gains colour and alpha where it needs them.
 */
public final class Compositor {
    /** How an image is combined with what it is placed on. */
    @Attribute("compose")
    public static final Key<Compose> COMPOSE = Key.setting(Compose.OVER);

    /** The numbers of the compose operators that take some, such as 30x70 for Blend. */
    @Attribute("compose:args")
    public static final Key<String> ARGUMENTS = Key.setting("");

    private Compositor() {}

    /** Whether the operator reads the destination's {@link #ARGUMENTS}. */
    public static boolean takesArguments(Compose compose) {
        return switch (compose) {
            case DISSOLVE, BLEND, MATHEMATICS, MODULATE, THRESHOLD, DISPLACE, DISTORT, BLUR -> true;
            default -> false;
        };
    }

    /** Changes only what lies under the source. */
    public static Image place(Image destination, Image source, int x, int y, Compose compose) {
        return place(destination, source, x, y, compose, true);
    }

    /** Unless {@code clipToSelf}, operators such as In also clear what lies around the source. */
    public static Image place(Image destination, Image source, int x, int y, Compose compose, boolean clipToSelf) {
        if (compose == Compose.DISPLACE || compose == Compose.DISTORT || compose == Compose.BLUR) {
            MapLookup lookup = new MapLookup(destination, source, x, y);
            Image patch = compose == Compose.BLUR ? lookup.blurred() : lookup.displaced(compose == Compose.DISPLACE);
            return mixed(destination, patch, x, y, Compose.COPY, true);
        }
        if (!clipToSelf && (compose == Compose.DISSOLVE || compose == Compose.BLEND)) {
            // These fade the destination around the source too.
            Shape layout = source.shape().withSize(destination.size()).withAlpha(true);
            Image clear = source.withPixels(Paint.solid(layout, new float[layout.channels()]));
            return mixed(
                    Layouts.withAlpha(destination),
                    mixed(clear, source, x, y, Compose.COPY, true),
                    0,
                    0,
                    compose,
                    true);
        }
        return mixed(destination, source, x, y, compose, clipToSelf);
    }

    /** The same for an operator that the caller has made, such as one with arguments. */
    public static Image place(Image destination, Image source, int x, int y, Rule rule, boolean clipToSelf) {
        Image under = ableToShow(destination, source);
        return overlaid(under, Layouts.inSpace(source, under.colorspace()).pixels(), x, y, rule, clipToSelf);
    }

    private static Image mixed(Image destination, Image source, int x, int y, Compose compose, boolean clipToSelf) {
        int channel = ChannelCopy.colorOf(compose);
        Image under;
        Pixels over;
        if (compose == Compose.COPY_ALPHA) {
            under = destination;
            over = ChannelCopy.alphaOf(source, under.shape().colors());
        } else if (channel != ChannelCopy.NONE) {
            under = Layouts.inColor(destination);
            if (channel >= under.shape().colors()) {
                throw new IllegalArgumentException(compose.keyword() + " needs a CMYK image to copy into");
            }
            over = ChannelCopy.colorFor(under, source, channel);
        } else {
            under = ableToShow(destination, source);
            over = Layouts.inSpace(source, under.colorspace()).pixels();
        }
        // An opaque source hides what it is over, and copying keeps 8-bit samples 8-bit.
        Compose simplest = compose == Compose.OVER && !source.hasAlpha() ? Compose.COPY : compose;
        return overlaid(under, over, x, y, Rule.of(simplest, under), clipToSelf);
    }

    private static Image ableToShow(Image destination, Image source) {
        return source.shape().colors() > 1 ? Layouts.inColor(destination) : destination;
    }

    private static Image overlaid(Image destination, Pixels source, int x, int y, Rule rule, boolean clipToSelf) {
        boolean cuts =
                switch (rule.cut()) {
                    case NOWHERE -> false;
                    case WITH_SOURCE -> source.shape().alpha();
                    case INSIDE, EVERYWHERE -> true;
                };
        Image under = cuts ? Layouts.withAlpha(destination) : destination;
        boolean covers = x == 0
                && y == 0
                && source.shape().equals(under.shape().withType(source.shape().type()));
        if (covers && rule.blend() == ChannelCopy.ALL) {
            return under.withPixels(source);
        }
        boolean clearsOutside = !clipToSelf && rule.cut() == Rule.Cut.EVERYWHERE;
        return under.withPixels(Pixels.of(new Overlay(under.pixels(), source, x, y, rule.blend(), clearsOutside)));
    }
}
