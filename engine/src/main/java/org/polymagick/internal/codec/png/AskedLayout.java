package org.polymagick.internal.codec.png;

import java.util.List;
import java.util.Objects;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.quantize.Dithering;
import org.polymagick.internal.kernel.quantize.Remapping;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.value.Colorspace;

/** The layout that the attributes png:format, png:color-type and png:bit-depth ask for. What they leave open is smallest. */
final class AskedLayout {
    private AskedLayout() {}

    static Layout of(Image image) {
        String format = image.find(PngSettings.FORMAT);
        if (format != null) {
            int bits = Integer.parseInt(format.substring("png".length()));
            ColorType type = bits == 8 ? ColorType.PALETTE : bits % 3 == 0 ? ColorType.RGB : ColorType.RGBA;
            return fitted(image, type, bits / type.samples);
        }
        Integer code = image.find(PngSettings.COLOR_TYPE);
        Integer depth = image.find(PngSettings.BIT_DEPTH);
        if (code != null) {
            boolean deep = image.get(Keys.DEPTH) > 8 && code != ColorType.PALETTE.code;
            return fitted(image, ColorType.of(code), Objects.requireNonNullElse(depth, deep ? 16 : 8));
        } else if (depth == null) {
            return Survey.smallestLayout(List.of(image));
        }
        ColorType type =
                Survey.smallestLayout(List.of(image.with(Keys.DEPTH, depth))).type();
        return fitted(image, type.allows(depth) ? type : ColorType.PALETTE, depth);
    }

    static Layout fitted(Image image, ColorType type, int depth) {
        if (!type.allows(depth)) {
            throw Fault.OPTION.error("a PNG of colour type " + type.code + " cannot have a bit depth of " + depth);
        } else if (type == ColorType.PALETTE) {
            Image rgb = Layouts.inSpace(image, Colorspace.SRGB);
            Remapping reduced = Remapping.reducing(rgb.pixels(), 1 << depth, SampleType.BYTE, Dithering.of(image));
            return Layout.indexed(rgb.withPixels(reduced.pixels()), depth, reduced.palette());
        }
        Image seen = type.hasAlpha() ? Layouts.withAlpha(image) : Layouts.flattened(image);
        return new Layout(Layouts.inSpace(seen, type.isGray() ? Colorspace.GRAY : Colorspace.SRGB), type, depth, null);
    }
}
