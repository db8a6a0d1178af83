package org.polymagick.internal.operator.quantize;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.quantize.Dithering;
import org.polymagick.internal.kernel.quantize.Palette;
import org.polymagick.internal.kernel.quantize.Paletted;
import org.polymagick.internal.kernel.quantize.Quantizer;
import org.polymagick.internal.kernel.quantize.Remapping;
import org.polymagick.internal.kernel.quantize.Search;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.value.Colorspace;
import org.polymagick.value.DitherMethod;

/**
 * Brings frames down to one palette, which is chosen in some colour space.
 *
 * @param space where colours are compared, or null for the frames' own. A grey one makes the frames grey.
 */
record Reducer(
        int colors,
        Search search,
        @Nullable Colorspace space,
        @Nullable DitherMethod dither) {
    /** The longest colour map that files and PerlMagick hold. */
    static final int MOST_COLORS = 65_536;

    List<Image> apply(List<Image> frames) {
        Colorspace common = commonSpace(frames);
        // A palette has three colour channels, so inks are compared by the colours that they print.
        Colorspace asked = space != null ? space : common;
        Colorspace working = asked == Colorspace.CMYK ? Colorspace.SRGB : asked;
        Colorspace home = asked.channels() == 1 ? asked : common;
        List<Image> sources =
                frames.stream().map(frame -> Layouts.inSpace(frame, working)).toList();
        List<Pixels> pictures = sources.stream().map(Image::pixels).toList();
        boolean bytes = Paletted.isPlain(working) && frames.stream().allMatch(Reducer::isEightBit);
        SampleType precision = bytes ? SampleType.BYTE : SampleType.SHORT;
        Palette exact =
                search.bits() < Byte.SIZE * precision.bytes() ? null : Palette.exact(pictures, colors, precision);
        Palette palette = exact != null ? exact : Quantizer.approximate(pictures, colors, precision, search);
        return IntStream.range(0, frames.size())
                .mapToObj(i -> {
                    Image source = sources.get(i);
                    DitherMethod method = exact != null ? DitherMethod.NONE : Dithering.of(source, dither);
                    return Paletted.of(
                            source,
                            new Remapping(source.pixels(), palette, method),
                            reduced -> restored(reduced, home));
                })
                .toList();
    }

    private static Colorspace commonSpace(List<Image> frames) {
        Colorspace first = frames.get(0).colorspace();
        return frames.stream().allMatch(frame -> frame.colorspace() == first) ? first : Colorspace.SRGB;
    }

    /** In that space, and with no more bits than its depth calls for. */
    private static Image restored(Image reduced, Colorspace home) {
        Image back = Layouts.inSpace(reduced, home);
        return isEightBit(back)
                        && Paletted.isPlain(back.colorspace())
                        && back.shape().type() != SampleType.BYTE
                ? back.withPixels(back.pixels().map(back.shape().withType(SampleType.BYTE), in -> in))
                : back;
    }

    private static boolean isEightBit(Image frame) {
        return frame.get(Keys.DEPTH) <= Byte.SIZE;
    }
}
