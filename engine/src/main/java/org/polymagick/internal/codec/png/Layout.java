package org.polymagick.internal.codec.png;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.codec.Demands;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.quantize.Palette;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.value.Colorspace;

/**
 * An image and the form that its samples take in a file. The image may have channels that the colour type leaves out.
 *
 * @param palette every colour of the image, for {@link ColorType#PALETTE} only
 */
record Layout(
        Image image, ColorType type, int depth, @Nullable Palette palette) {
    /** Red, green and blue, whatever the image would fit in. */
    static Layout trueColor(Image image, ColorType type, int depth) {
        Image rgb = Layouts.inSpace(image, Colorspace.SRGB);
        return new Layout(type.hasAlpha() ? Layouts.withAlpha(rgb) : rgb, type, depth, null);
    }

    /** The colours are sorted. Alpha counts most, so that tRNS is short and ends before the opaque ones. */
    static Layout indexed(Image image, int depth, Palette palette) {
        long[] sorted = Arrays.stream(palette.toArray())
                .boxed()
                .sorted(Long::compareUnsigned)
                .mapToLong(Long::longValue)
                .toArray();
        return new Layout(image, ColorType.PALETTE, depth, Palette.of(sorted));
    }

    /** The same form for other pixels. */
    Layout with(Pixels pixels) {
        return new Layout(image.withPixels(pixels), type, depth, palette);
    }

    Header header() {

        return new Header(image.width(), image.height(), depth, type, Demands.interlacing(image));
    }
}
