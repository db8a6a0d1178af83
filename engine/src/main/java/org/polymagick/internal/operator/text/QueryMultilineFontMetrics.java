package org.polymagick.internal.operator.text;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Template;
import org.polymagick.internal.kernel.text.TextBlock;
import org.polymagick.internal.operator.Measure;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.value.Density;
import org.polymagick.value.FontStretch;
import org.polymagick.value.FontStyle;
import org.polymagick.value.FontWeight;
import org.polymagick.value.TextDirection;

/** Measures text as QueryFontMetrics does, with the width of its longest line and the height of all its lines. */
@Operator(example = "text: 'two\\nlines', pointsize: 24")
public record QueryMultilineFontMetrics(
        @Param("the text, with % escapes and \\n") Template text,
        @Param("a font's file or name") @Nullable String font,
        @Param("size in points") @Nullable Double pointsize,
        @Param("pixels in an inch of 72 points") @Nullable Density density,
        @Param("a font family") @Nullable String family,
        @Param("upright or leaning") @Nullable FontStyle style,
        @Param("narrow or wide") @Nullable FontStretch stretch,

        @Param("1 to 1000, or a name such as Bold") @Nullable
        FontWeight weight,

        @Param("Unicode or UTF-8, which a script's texts always are") @Nullable
        String encoding,

        @Param("pixels that are added between letters") @Nullable
        Double kerning,

        @Param("width of a space in pixels") @Nullable Double interwordSpacing,
        @Param("direction of the lines") @Nullable TextDirection direction,

        @Param("pixels that are added between lines") @Nullable
        Double interlineSpacing)
        implements Measure<List<Object>> {

    @Override
    public List<Object> measure(List<Image> frames) {
        TextBlock block = new QueryFontMetrics(
                        text,
                        font,
                        pointsize,
                        density,
                        family,
                        style,
                        stretch,
                        weight,
                        encoding,
                        kerning,
                        interwordSpacing,
                        direction)
                .block(frames, interlineSpacing);
        return TextMeasures.of(block, block.height());
    }
}
