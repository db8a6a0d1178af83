package org.polymagick.internal.codec.png;

import java.util.List;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.Profiles;
import org.polymagick.internal.kernel.quantize.ColorSet;
import org.polymagick.internal.kernel.quantize.Palette;
import org.polymagick.internal.kernel.quantize.Rgba;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.value.ImageType;

/** What a picture needs of a colour type. Every finding can only turn false, so a photo is settled in its first rows. */
final class Survey {
    private static final int MOST_COLORS = 256;

    /** Up to this many pixels, a palette can cost more than its indexes save. */
    private static final int SMALL_AREA = 1 << 14;

    private final Image image;
    private final boolean deep;
    private final boolean storedGray;
    private final ColorSet colors = new ColorSet();
    private boolean gray;
    private boolean opaque;
    private boolean fewColors;

    /** The bits that the grey levels so far need. */
    private int grayDepth = 1;

    private Survey(Image image) {
        this.image = image;
        this.deep = image.get(Keys.DEPTH) > 8;
        this.storedGray = image.shape().colors() == 1;
        // A profile suits only its own channels, and a grey image must not come back as a coloured one.
        ImageType type = image.get(Keys.TYPE);
        boolean direct = type == ImageType.TRUE_COLOR || type == ImageType.TRUE_COLOR_ALPHA;
        this.gray = storedGray || (image.profile(Profiles.ICC) == null && !direct);
        this.opaque = !(type.hasAlpha() && image.hasAlpha());
        this.fewColors = !deep && !storedGray && !direct;
    }

    /** A layout of the first image that holds the others too. All have the same channels. */
    static Layout smallestLayout(List<Image> images) {
        Survey survey = new Survey(images.get(0));
        for (int i = 0; i < images.size() && survey.isOpen(); i++) {
            Rgba.scan(images.get(i).pixels(), survey.deep ? SampleType.SHORT : SampleType.BYTE, survey::take);
        }
        return survey.layout();
    }

    private boolean isOpen() {
        return fewColors || (gray && !storedGray) || (opaque && image.hasAlpha()) || mayBeShallowGray();
    }

    private boolean mayBeShallowGray() {
        return gray && opaque && !deep && grayDepth < 8;
    }

    private boolean take(long[] strip) {
        fewColors = fewColors && colors.addAll(strip, MOST_COLORS);
        long common = -1;
        long tint = 0;
        for (long color : strip) {
            common &= color;
            tint |= color ^ (color >>> 16);
        }
        opaque &= Rgba.channel(common, Rgba.ALPHA) == 0xFFFF;
        gray &= Rgba.channel(tint, 0) == 0 && Rgba.channel(tint, 1) == 0;
        for (int i = 0; i < strip.length && mayBeShallowGray(); i++) {
            while (Rgba.channel(strip[i], 0) % (0xFFFF / ((1 << grayDepth) - 1)) != 0) {
                grayDepth *= 2;
            }
        }
        return isOpen();
    }

    private Layout layout() {
        Layout direct = directLayout();
        if (!fewColors) {
            return direct;
        }
        Palette palette = Palette.of(colors.toArray());
        Layout indexed = Layout.indexed(image, Integer.highestOneBit(2 * palette.bits() - 1), palette);
        if (direct.type() == ColorType.GRAY && direct.depth() <= indexed.depth()) {
            return direct;
        }
        boolean close = indexed.depth() == 8 && (long) image.width() * image.height() <= SMALL_AREA;
        return close && PngEncoder.size(direct) < PngEncoder.size(indexed) ? direct : indexed;
    }

    private Layout directLayout() {
        int depth = deep ? 16 : 8;
        if (gray && opaque) {
            return new Layout(image, ColorType.GRAY, deep ? depth : grayDepth, null);
        }
        return new Layout(image, gray ? ColorType.GRAY_ALPHA : opaque ? ColorType.RGB : ColorType.RGBA, depth, null);
    }
}
