package org.polymagick.internal.operator.quantize;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.compare.Comparison;
import org.polymagick.internal.kernel.quantize.Search;
import org.polymagick.internal.operator.Operation;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.value.Channels;
import org.polymagick.value.Color;
import org.polymagick.value.Colorspace;
import org.polymagick.value.DitherMethod;
import org.polymagick.value.Level;

/**
 * Reduces the picture to the few colours that represent it best. A picture that has no more than those keeps them
 * exactly, and fully transparent pixels stay so.
 */
@Operator(option = "-colors colors [treedepth] [colorspace=quantize]", example = "colors: 16, dither: false")
public record Quantize(
        @Param(value = "most colours in the result", orElse = "256", min = 1, max = Reducer.MOST_COLORS)
        int colors,

        @Param(
                value = "bits of each channel that tell colours apart; 0 is as many as help",
                orElse = "0",
                min = 0,
                max = 8)
        int treedepth,

        @Param("space in which colours are compared; a grey one makes the picture grey") @Nullable
        Colorspace colorspace,

        @Param("whether or how to dither; by default the image's own setting") @Nullable
        DitherMethod dither,

        @Param(
                value = "set the attributes error, mean-error and maximum-error, as Difference does",
                orElse = "false",
                aliases = "measure-error")
        boolean measure,

        @Param(value = "choose one palette for all the frames", orElse = "false", aliases = "global-colormap")
        boolean global,

        @Param("colour that fully transparent pixels hide; by default the image's own setting") @Nullable
        Color transparentColor,

        @Param("how to dither, unless dither is false") @Nullable
        DitherMethod ditherMethod)
        implements Operation {

    @Override
    public List<Image> apply(List<Image> frames) {
        Reducer reducer = new Reducer(
                colors,
                treedepth == 0 ? Search.USUAL : Search.USUAL.withBits(treedepth),
                colorspace,
                ditherMethod == null || dither == DitherMethod.NONE ? dither : ditherMethod);
        List<Image> sources = frames.stream()
                .map(frame -> frame.overridden(Keys.TRANSPARENT_COLOR, transparentColor))
                .toList();
        List<Image> reduced = global
                ? reducer.apply(sources)
                : sources.stream()
                        .map(frame -> reducer.apply(List.of(frame)).get(0))
                        .toList();
        return IntStream.range(0, frames.size())
                .mapToObj(i -> measure ? measured(reduced.get(i), frames.get(i)) : reduced.get(i))
                .toList();
    }

    private static Image measured(Image reduced, Image original) {
        return new Comparison(original, reduced, Channels.DEFAULT, new Level(0))
                .errors()
                .recordedIn(reduced);
    }
}
