package org.polymagick.internal.operator.measure;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Attribute;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Key;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.compare.Comparison;
import org.polymagick.internal.kernel.compose.Compositor;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.operator.Producer;
import org.polymagick.value.Channels;
import org.polymagick.value.Color;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Compose;
import org.polymagick.value.Level;
import org.polymagick.value.Metric;

/**
 * Makes a picture of where the first frame differs from another image. Its attribute {@code error} is the distortion by
 * the metric, {@code mean-error} the mean squared error, and {@code maximum-error} the largest.
 */
@Operator(option = "-compare <image> [metric]", example = "image: other, metric: 'RMSE'")
public record Compare(
        @Param("the image to compare with") Image image,

        @Param(value = "how to measure the distortion", orElse = "RMSE")
        Metric metric,

        @Param("distance within which pixels count as equal, for the picture and for AE") @Nullable
        Level fuzz,

        @Param(value = "channels to compare; by default all, with alpha", orElse = "Default")
        Channels channel,

        @Param("colour laid over the pixels that differ") @Nullable
        Color highlightColor,

        @Param("colour laid over the pixels that match") @Nullable
        Color lowlightColor)
        implements Producer {

    /** The colour that Compare lays over the pixels that differ. */
    @Attribute({"highlight-color", "compare:highlight-color"})
    public static final Key<Color> HIGHLIGHT =
            Key.setting(Color.rgb(241 / 255.0, 0, 30 / 255.0).withAlpha(0.8));

    /** The colour that Compare lays over the pixels that match. */
    @Attribute({"lowlight-color", "compare:lowlight-color"})
    public static final Key<Color> LOWLIGHT = Key.setting(Color.WHITE.withAlpha(0.8));

    @Override
    public List<Image> produce(List<Image> frames) {
        Image first = frames.get(0);
        Comparison comparison = new Comparison(first, image, channel, first.get(Keys.FUZZ, fuzz));
        Image marks = comparison.marks(first.get(HIGHLIGHT, highlightColor), first.get(LOWLIGHT, lowlightColor));
        Image under = Layouts.inSpace(comparison.first(), Colorspace.SRGB);
        Image marked = comparison.errors().recordedIn(Compositor.place(under, marks, 0, 0, Compose.OVER));
        return List.of(marked.with(Comparison.ERROR, comparison.distortion(metric)));
    }
}
