package org.polymagick.internal.kernel.compose;

import org.polymagick.internal.image.Attribute;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Key;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Compose;

/**
 * Places a source image on a destination, with its top left corner at a pixel of the destination. Both stream. The
 * result has the destination's size, attributes and colour space, and gains colour and alpha where it needs them.
 */
public final class Compositor {
    /** How an image is combined with what it is placed on. */
    @Attribute("compose")
    public static final Key<Compose> COMPOSE = Key.setting(Compose.OVER);

    private Compositor() {}

    /** Changes only what lies under the source. */
    public static Image place(Image destination, Image source, int x, int y, Compose compose) {
        return place(destination, source, x, y, compose, true);
    }

    /** Unless {@code clipToSelf}, operators such as In also clear what lies around the source. */
    public static Image place(Image destination, Image source, int x, int y, Compose compose, boolean clipToSelf) {
        int channel = ChannelCopy.colorOf(compose);
        Image under;
        Pixels over;
        if (compose == Compose.COPY_ALPHA) {
            under = destination;
            over = ChannelCopy.alphaOf(source, under.shape().colors());
        } else if (channel != ChannelCopy.NONE) {
            under = inColor(destination);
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

    /** The same for an operator that the caller has made, such as one with arguments. */
    public static Image place(Image destination, Image source, int x, int y, Rule rule, boolean clipToSelf) {
        Image under = ableToShow(destination, source);
        return overlaid(under, Layouts.inSpace(source, under.colorspace()).pixels(), x, y, rule, clipToSelf);
    }

    private static Image ableToShow(Image destination, Image source) {
        return source.shape().colors() > 1 ? inColor(destination) : destination;
    }

    private static Image inColor(Image image) {
        return image.shape().colors() == 1 ? Layouts.inSpace(image, Colorspace.SRGB) : image;
    }

    private static Image overlaid(Image destination, Pixels source, int x, int y, Rule rule, boolean clipToSelf) {
        boolean cuts =
                switch (rule.cut()) {
                    case NOWHERE -> false;
                    case WITH_SOURCE -> source.shape().alpha();
                    case INSIDE, EVERYWHERE -> true;
                };
        Image under = cuts ? Layouts.withAlpha(destination) : destination;
        boolean clearsOutside = !clipToSelf && rule.cut() == Rule.Cut.EVERYWHERE;
        return under.withPixels(Pixels.of(new Overlay(under.pixels(), source, x, y, rule.blend(), clearsOutside)));
    }
}
