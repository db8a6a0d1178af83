package org.polymagick.internal.operator.text;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.ListedImage;
import org.polymagick.internal.image.Template;
import org.polymagick.internal.kernel.text.TextBlock;
import org.polymagick.internal.kernel.text.Typesetter;
import org.polymagick.internal.operator.Measure;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.value.Density;
import org.polymagick.value.FontStretch;
import org.polymagick.value.FontStyle;
import org.polymagick.value.FontWeight;
import org.polymagick.value.TextDirection;

/**
 * Measures a line of text, in pixels. It gives the em's width and height, the ascent, the descent (negative), the text's
 * width and height, the font's widest advance, the left, bottom, right and top of a box that holds each glyph at one
 * origin, and the x and y at which a next glyph would go.
 */
@Operator(example = "text: 'Hello', pointsize: 24")
public record QueryFontMetrics(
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
        @Param("direction of the lines") @Nullable TextDirection direction)
        implements Measure<List<Object>> {

    @Override
    public List<Object> measure(List<Image> frames) {
        TextBlock block = block(frames, null);
        return TextMeasures.of(block, block.size().height());
    }

    TextBlock block(List<Image> frames, @Nullable Double interlineSpacing) {
        ListedImage frame = new ListedImage(frames, 0);
        TextSettings settings = TextSettings.of(frame.image())
                .font(font, family, style, stretch, weight)
                .size(pointsize, density)
                .spacing(kerning, interlineSpacing, interwordSpacing)
                .reading(encoding, direction);
        return new Typesetter(settings.attributes()).set(text.textFor(frame));
    }
}
