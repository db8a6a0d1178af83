package org.polymagick.internal.kernel.quantize;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.value.Colorspace;

/** Makes palette images. */
public final class Paletted {
    private static final int MOST_COLORS = 256;

    private Paletted() {}

    /** The image in at most 256 colours, with its colour map. It is dithered as its attribute says. */
    public static Image of(Image image) {
        Image source = Layouts.inSpace(image, image.shape().colors() == 1 ? Colorspace.GRAY : Colorspace.SRGB);
        Remapping mapping = Remapping.reducing(source.pixels(), MOST_COLORS, SampleType.BYTE, image.get(Keys.DITHER));
        Pixels pixels = mapping.pixels();
        return source.withPixels(pixels, pixels.shape().colors() == 1 ? Colorspace.GRAY : Colorspace.SRGB)
                .with(Keys.COLORMAP, mapping.palette().toColors())
                .with(Keys.DEPTH, Math.min(Byte.SIZE, image.get(Keys.DEPTH)));
    }
}
