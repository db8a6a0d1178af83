package org.polymagick.internal.operator.text;

import java.awt.geom.AffineTransform;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.ListedImage;
import org.polymagick.internal.image.Template;
import org.polymagick.internal.kernel.animation.Patches;
import org.polymagick.internal.kernel.distort.AffineParts;
import org.polymagick.internal.kernel.raster.Ink;
import org.polymagick.internal.kernel.text.TextBlock;
import org.polymagick.internal.kernel.text.TextKeys;
import org.polymagick.internal.kernel.text.TextPen;
import org.polymagick.internal.kernel.text.Typesetter;
import org.polymagick.internal.operator.Operation;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.syntax.Numbers;
import org.polymagick.value.Color;
import org.polymagick.value.Density;
import org.polymagick.value.FontStretch;
import org.polymagick.value.FontStyle;
import org.polymagick.value.FontWeight;
import org.polymagick.value.Geometry;
import org.polymagick.value.Gravity;
import org.polymagick.value.Region;
import org.polymagick.value.TextAlign;
import org.polymagick.value.TextDecoration;
import org.polymagick.value.TextDirection;
import org.polymagick.value.WordBreak;

/**
 * Writes text. Without a gravity, x and y name the start of its first baseline; with one, they are an offset inwards from
 * that side or corner. Transforms act about that point, in the order skewY, skewX, rotate, scale, translate, affine.
 */
@Operator(example = "text: 'Hello', pointsize: 24, fill: 'navy', gravity: 'Center'")
@SuppressWarnings("ArrayRecordComponent") // Operators are never compared, and the list is the call's own copy.
public record Annotate(
        @Param("the text, with % escapes and \\n") Template text,

        @Param("a font's file or name; by default the built-in Liberation Sans") @Nullable
        String font,

        @Param("size in points; 12 by default") @Nullable Double pointsize,
        @Param("pixels in an inch of 72 points") @Nullable Density density,

        @Param(value = "colour of a box behind each line", aliases = "box") @Nullable
        Color undercolor,

        @Param("colour of the letters' outline") @Nullable Color stroke,

        @Param(value = "colour of the letters", aliases = "pen") @Nullable
        Color fill,

        @Param("position, such as +20+50; a size takes the image's place for gravity and word-break") @Nullable
        Geometry geometry,

        @Param("position across") @Nullable Double x,
        @Param("position down") @Nullable Double y,

        @Param("side or corner that the position is measured from") @Nullable
        Gravity gravity,

        @Param("move in pixels, such as 5,7") @Nullable Numbers translate,

        @Param("factor, or one across and one down, such as 2,3") @Nullable
        Numbers scale,

        @Param(value = "degrees clockwise", orElse = "0") double rotate,

        @Param(value = "degrees by which upright strokes slant", orElse = "0")
        double skewX,

        @Param(value = "degrees by which the baseline slants", orElse = "0")
        double skewY,

        @Param(value = "width of the outline; 1 by default", aliases = "linewidth", min = 0) @Nullable
        Double strokewidth,

        @Param("whether edges are smooth") @Nullable Boolean antialias,

        @Param("a font family, or several with commas between them") @Nullable
        String family,

        @Param("upright or leaning") @Nullable FontStyle style,
        @Param("narrow or wide") @Nullable FontStretch stretch,

        @Param("1 to 1000, or a name such as Bold") @Nullable
        FontWeight weight,

        @Param("the part of each baseline that lies at x; it takes the place of gravity") @Nullable
        TextAlign align,

        @Param("Unicode or UTF-8, which a script's texts always are") @Nullable
        String encoding,

        @Param(value = "the matrix sx,rx,ry,sy,tx,ty", orElse = "1,0,0,1,0,0")
        double[] affine,

        @Param(value = "image that is repeated to fill the letters", aliases = "tile") @Nullable
        Image fillPattern,

        @Param("image that is repeated to fill the outline") @Nullable
        Image strokePattern,

        @Param("pixels that are added between letters") @Nullable
        Double kerning,

        @Param("pixels that are added between lines") @Nullable
        Double interlineSpacing,

        @Param("width of a space in pixels") @Nullable Double interwordSpacing,

        @Param("direction of the lines; by default that of each one's first letter") @Nullable
        TextDirection direction,

        @Param("a line under, over or through the text") @Nullable
        TextDecoration decorate,

        @Param("wraps lines that would leave the image, and says whether a long word may be split") @Nullable
        WordBreak wordBreak)
        implements Operation {

    @Override
    public List<Image> apply(List<Image> frames) {
        AffineTransform transform = AffineParts.combined(affine, translate, scale, rotate, skewX, skewY)
                .toAwt();
        return ListedImage.map(Patches.merged(frames), frame -> write(text.textFor(frame), frame.image(), transform));
    }

    private Image write(String words, Image image, AffineTransform transform) {
        Attributes settings = settings(image);
        if (words.isEmpty()) {
            return image;
        }
        Geometry place = Objects.requireNonNullElse(geometry, Geometry.EMPTY);
        Region box = place.region(image.size(), Gravity.NORTH_WEST).at(0, 0);
        double across = x != null ? x : place.x(0);
        double down = y != null ? y : place.y(0);
        Typesetter typesetter = new Typesetter(settings);
        TextBlock block = wordBreak == null
                ? typesetter.set(words)
                : typesetter.set(typesetter.wrap(
                        words, place.hasSize() ? box.width() : room(settings, box.width(), across), wordBreak));
        if (isByGravity(settings)) {
            return block.inside(box, settings.get(Keys.GRAVITY), across, down, transform)
                    .on(image, pen(settings));
        }
        AffineTransform origin = AffineTransform.getTranslateInstance(across, down);
        origin.concatenate(transform);
        return block.onBaseline(Objects.requireNonNullElse(align, TextAlign.LEFT), origin)
                .on(image, pen(settings));
    }

    private boolean isByGravity(Attributes settings) {
        return align == null && settings.has(Keys.GRAVITY);
    }

    /** The length of the longest line that stays on the image. */
    private double room(Attributes settings, int width, double across) {
        if (isByGravity(settings)) {
            boolean centred = settings.get(Keys.GRAVITY).left(2, 0, 0) == 1;
            return width - 1 - (centred ? 2 * Math.abs(across) : across);
        }
        return switch (Objects.requireNonNullElse(align, TextAlign.LEFT)) {
            case LEFT -> width - across;
            case CENTER -> 2 * Math.min(across, width - across);
            case RIGHT -> across;
        };
    }

    private Attributes settings(Image image) {
        return TextSettings.of(image)
                .font(font, family, style, stretch, weight)
                .size(pointsize, density)
                .spacing(kerning, interlineSpacing, interwordSpacing)
                .reading(encoding, direction)
                .with(TextKeys.DECORATION, decorate)
                .with(TextKeys.UNDERCOLOR, undercolor)
                .with(Keys.GRAVITY, gravity)
                .with(Keys.FILL, fill)
                .with(Keys.STROKE, stroke)
                .with(Keys.STROKE_WIDTH, strokewidth)
                .with(Keys.ANTIALIAS, antialias)
                .attributes();
    }

    private TextPen pen(Attributes settings) {
        TextPen plain = TextPen.of(settings);
        return new TextPen(
                fillPattern == null ? plain.fill() : Ink.tiled(fillPattern, 0, 0),
                strokePattern == null ? plain.stroke() : Ink.tiled(strokePattern, 0, 0),
                plain.strokeWidth(),
                plain.under(),
                plain.antialias());
    }
}
