package org.polymagick.internal.attribute;

import org.polymagick.internal.image.Attribute;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.color.ChannelChoice;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.histogram.Stretching;
import org.polymagick.internal.kernel.quantize.Dithering;
import org.polymagick.internal.kernel.quantize.Palette;
import org.polymagick.internal.kernel.quantize.Paletted;
import org.polymagick.internal.kernel.quantize.Remapping;
import org.polymagick.internal.kernel.statistics.ImageTypes;
import org.polymagick.internal.kernel.tone.Curve;
import org.polymagick.internal.kernel.tone.Tone;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.value.Channels;
import org.polymagick.value.Colorspace;
import org.polymagick.value.ImageType;

/** The {@code type} attribute. */
public final class TypeAttribute {

    private TypeAttribute() {}

    /** The kind of image, such as Grayscale or TrueColorAlpha; setting it converts the pixels. */
    @Attribute("type")
    public static ImageType type(Image image) {
        return ImageTypes.of(image);
    }

    @Attribute("type")
    public static Image type(Image image, ImageType type) {
        Image source = type.hasAlpha() ? Layouts.withAlpha(image) : Layouts.withoutAlpha(image);
        Image converted =
                switch (type) {
                    case BILEVEL -> bilevel(Layouts.inSpace(source, Colorspace.GRAY));
                    case GRAYSCALE, GRAYSCALE_ALPHA -> Layouts.inSpace(source, Colorspace.GRAY);
                    case PALETTE, PALETTE_ALPHA -> source.find(Keys.COLORMAP) != null ? source : Paletted.of(source);
                    case PALETTE_BILEVEL_ALPHA ->
                        Paletted.of(Tone.apply(source, ChannelChoice.ALPHA, Curve.of(alpha -> alpha > 0.5 ? 1 : 0)));
                    case TRUE_COLOR, TRUE_COLOR_ALPHA ->
                        Layouts.inSpace(source, Colorspace.SRGB).with(Keys.COLORMAP, null);
                    case COLOR_SEPARATION, COLOR_SEPARATION_ALPHA -> Layouts.inSpace(source, Colorspace.CMYK);
                    case OPTIMIZE -> image;
                };
        return converted.with(Keys.TYPE, type);
    }

    private static Image bilevel(Image gray) {
        Pixels spread = Stretching.normalized(gray, Channels.DEFAULT).pixels();
        return gray.withPixels(new Remapping(spread, Palette.BLACK_AND_WHITE, Dithering.of(gray)).pixels())
                .with(Keys.DEPTH, Math.min(Byte.SIZE, gray.get(Keys.DEPTH)));
    }
}
