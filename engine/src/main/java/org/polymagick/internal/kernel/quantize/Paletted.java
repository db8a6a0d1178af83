package org.polymagick.internal.kernel.quantize;

import java.util.function.UnaryOperator;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.value.Color;
import org.polymagick.value.Colorspace;

/** Makes palette images. */
public final class Paletted {
    private static final int MOST_COLORS = 256;

    private Paletted() {}

    /** The image in at most 256 colours, with its colour map. It is dithered as its attributes say. */
    public static Image of(Image image) {
        Image source = plain(image);
        Remapping mapping = Remapping.reducing(source.pixels(), MOST_COLORS, SampleType.BYTE, Dithering.of(image));
        return of(source, mapping, UnaryOperator.identity())
                .with(Keys.DEPTH, Math.min(Byte.SIZE, image.get(Keys.DEPTH)));
    }

    /**
     * The image with the remapping's pixels and, if it ends up grey or sRGB, their colour map.
     *
     * @param finish a change of each colour by itself, which the pixels and the map both go through
     */
    public static Image of(Image source, Remapping mapping, UnaryOperator<Image> finish) {
        Pixels pixels = mapping.pixels();
        Image result = finished(source, pixels, finish);
        if (!isPlain(result.colorspace())) {
            return result;
        }
        Image swatches = finished(source, mapping.swatches(), finish);
        ColorSet map = new ColorSet();
        Rgba.scan(swatches.pixels(), SampleType.SHORT, colors -> map.addAll(colors, Integer.MAX_VALUE));
        return result.with(Keys.COLORMAP, Palette.of(map.toArray()).toColors());
    }

    /** Whether a colour map can describe samples of that space. */
    public static boolean isPlain(Colorspace space) {
        return space == Colorspace.SRGB || space == Colorspace.GRAY;
    }

    /** The image in grey or sRGB. */
    public static Image plain(Image image) {
        return Layouts.inSpace(image, image.shape().colors() == 1 ? Colorspace.GRAY : Colorspace.SRGB);
    }

    private static Image finished(Image source, Pixels pixels, UnaryOperator<Image> finish) {
        boolean gainsColor = pixels.shape().colors() != source.shape().colors();
        return hiding(finish.apply(source.withPixels(pixels, gainsColor ? Colorspace.SRGB : source.colorspace())));
    }

    /** The image with its {@code transparent-color}, if one was set, in every pixel that is fully transparent. */
    private static Image hiding(Image given) {
        if (!given.hasAlpha() || !given.attributes().has(Keys.TRANSPARENT_COLOR)) {
            return given;
        }
        Color color = given.get(Keys.TRANSPARENT_COLOR);
        Image image = Layouts.ableToHold(given, color);
        return image.withPixels(image.pixels().map(image.shape(), in -> Paint.hiding(in, image, color)));
    }
}
