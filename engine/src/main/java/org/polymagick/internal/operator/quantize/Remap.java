package org.polymagick.internal.operator.quantize;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.IccConversion;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.color.Planes;
import org.polymagick.internal.kernel.quantize.Dithering;
import org.polymagick.internal.kernel.quantize.Palette;
import org.polymagick.internal.kernel.quantize.Paletted;
import org.polymagick.internal.kernel.quantize.Quantizer;
import org.polymagick.internal.kernel.quantize.Remapping;
import org.polymagick.internal.operator.Operation;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.value.Color;
import org.polymagick.value.DitherMethod;

/**
 * Replaces each colour with the nearest one of another picture. If that picture is opaque, this one keeps its own
 * transparency.
 */
@Operator(
        aliases = "Map",
        option = {"-remap image", "-affinity image"},
        example = "image: palette, 'dither-method': 'None'")
public record Remap(
        @Param("picture whose colours are used") Image image,

        @Param(value = "whether or how to dither; by default the image's own setting", aliases = "dither") @Nullable
        DitherMethod ditherMethod)
        implements Operation {

    @Override
    public List<Image> apply(List<Image> frames) {
        Palette palette = Quantizer.palette(List.of(plain(image).pixels()), Reducer.MOST_COLORS, SampleType.SHORT);
        boolean opaque = palette.toColors().stream().allMatch(Color::isOpaque);
        return frames.stream()
                .map(Remap::plain)
                .map(frame -> opaque && frame.hasAlpha()
                        ? Planes.withAlpha(
                                mapped(Layouts.withoutAlpha(frame), palette),
                                Planes.of(frame, frame.shape().colors()))
                        : mapped(frame, palette))
                .toList();
    }

    private Image mapped(Image frame, Palette palette) {
        Remapping remapping = new Remapping(frame.pixels(), palette, Dithering.of(frame, ditherMethod));
        return Paletted.of(frame, remapping, UnaryOperator.identity());
    }

    /** The two pictures' numbers must mean the same colours. */
    private static Image plain(Image picture) {
        return Paletted.plain(IccConversion.toSrgb(picture));
    }
}
