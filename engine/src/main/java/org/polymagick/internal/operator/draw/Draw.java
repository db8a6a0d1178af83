package org.polymagick.internal.operator.draw;

import java.awt.geom.AffineTransform;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.ListedImage;
import org.polymagick.internal.image.Resolver;
import org.polymagick.internal.image.Template;
import org.polymagick.internal.kernel.animation.Patches;
import org.polymagick.internal.kernel.distort.Affine;
import org.polymagick.internal.kernel.distort.AffineParts;
import org.polymagick.internal.kernel.sample.Sampling;
import org.polymagick.internal.kernel.text.TextKeys;
import org.polymagick.internal.kernel.vector.Context;
import org.polymagick.internal.kernel.vector.Mvg;
import org.polymagick.internal.kernel.vector.Pigment;
import org.polymagick.internal.operator.Operation;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.syntax.Numbers;
import org.polymagick.value.Color;
import org.polymagick.value.Density;
import org.polymagick.value.Drawing;
import org.polymagick.value.Interpolation;
import org.polymagick.value.PaintMethod;
import org.polymagick.value.TextDirection;
import org.polymagick.value.WordBreak;

/**
 * Draws a shape, a text, an image or a whole drawing in the MVG language. Coordinates name pixels, and angles are degrees
 * clockwise. A shape is skewed, rotated and scaled about the origin, then translated, put through the affine matrix, and
 * moved by x and y.
 */
@Operator(example = "primitive: 'circle', points: '60,60 60,20', fill: 'gold', stroke: 'navy'")
@SuppressWarnings("ArrayRecordComponent") // The calling convention hands over copies.
public record Draw(
        @Param(
                value =
                        "point, line, rectangle, roundRectangle, arc, ellipse, circle, polyline, polygon, bezier, path, color,"
                                + " alpha, text or image; or any MVG commands, or a Drawing",
                fromFile = true)
        @Nullable
        Drawing primitive,

        @Param("the primitive's coordinates, or its path data") @Nullable
        List<String> points,

        @Param("the pixels that color and alpha change; by default Point") @Nullable
        PaintMethod method,

        @Param("colour of the outline; by default the image's own setting") @Nullable
        Color stroke,

        @Param("colour of the inside; by default the image's own setting") @Nullable
        Color fill,

        @Param(value = "width of the outline", aliases = "linewidth", min = 0) @Nullable
        Double strokewidth,

        @Param("font of text, by name or file") @Nullable String font,
        @Param("colour that stops FillToBorder") @Nullable Color bordercolor,

        @Param(value = "pixels to move everything to the right", orElse = "0")
        double x,

        @Param(value = "pixels to move everything down", orElse = "0")
        double y,

        @Param("offset, such as 20,10") @Nullable Numbers translate,

        @Param("factor, or one across and one down") @Nullable
        Numbers scale,

        @Param(value = "angle to turn by", orElse = "0") double rotate,

        @Param(value = "angle to lean upright lines by", orElse = "0")
        double skewX,

        @Param(value = "angle to lean level lines by", orElse = "0")
        double skewY,

        @Param("the same as fill-pattern") @Nullable Image tile,
        @Param("size of text") @Nullable Double pointsize,
        @Param("whether edges are smooth") @Nullable Boolean antialias,
        @Param("pixels in an inch of text") @Nullable Density density,

        @Param(value = "matrix sx,rx,ry,sy, with or without tx,ty", orElse = "1,0,0,1")
        double[] affine,

        @Param(value = "how far into the dashes a stroke starts", orElse = "0")
        double strokeDashoffset,

        @Param("lengths of dashes and gaps in turn") double @Nullable [] strokeDasharray,

        @Param("how an image or a pattern is sampled under a transform") @Nullable
        Interpolation interpolate,

        @Param("point to scale, rotate and skew about, such as 50,40") @Nullable
        Numbers origin,

        @Param("what the text primitive writes, with % escapes") @Nullable
        Template text,

        @Param("image that repeats over the inside") @Nullable
        Image fillPattern,

        @Param("image that repeats over the outline") @Nullable
        Image strokePattern,

        @Param(value = "MVG commands or a Drawing, drawn after the primitive", fromFile = true) @Nullable
        Drawing vectorGraphics,

        @Param("pixels added between letters") @Nullable Double kerning,

        @Param("pixels added between lines of text") @Nullable
        Double interlineSpacing,

        @Param("width of a space") @Nullable Double interwordSpacing,
        @Param("direction of text") @Nullable TextDirection direction,

        @Param("wraps text at the image's edge, and says whether a long word is split") @Nullable
        WordBreak wordBreak,

        @Param("the one colour of the 1999 guide: it outlines a rectangle, and fills a fillRectangle") @Nullable
        Color pen)
        implements Operation {

    @Override
    public List<Image> apply(List<Image> frames) {
        Primitive shape = Primitive.of(primitive, points);
        if (primitive == null && points == null && vectorGraphics == null) {
            throw new IllegalArgumentException("give a primitive with its points, or vector-graphics");
        }
        Mvg rest = vectorGraphics == null ? null : Mvg.parse(vectorGraphics.toString());
        return ListedImage.map(Patches.merged(frames), frame -> {
            Image image = frame.image();
            Mvg first = Mvg.parse(shape.commands(method, text == null ? null : text.textFor(frame)));
            Image drawn = first.drawOn(image, context(image, shape), Resolver.provided());
            return rest == null ? drawn : rest.drawOn(drawn, context(image, shape), Resolver.provided());
        });
    }

    private Context context(Image image, Primitive shape) {
        Attributes given = Attributes.NONE;
        if (pen != null) {
            given = shape.isOutline()
                    ? given.with(Keys.STROKE, pen).with(Keys.FILL, Color.NONE)
                    : given.with(Keys.FILL, pen);
        }
        Context context = new Context(image.attributes().withAll(given).withAll(settings()));
        context.fillWith(tiled(fillPattern != null ? fillPattern : tile));
        context.strokeWith(tiled(strokePattern));
        context.dash(strokeDasharray == null ? new double[0] : strokeDasharray, strokeDashoffset);
        context.concatenate(transform());
        return context;
    }

    private static @Nullable Pigment tiled(@Nullable Image image) {
        return image == null ? null : new Pigment.Tile(image);
    }

    private Attributes settings() {
        return Attributes.NONE
                .with(Keys.FILL, fill)
                .with(Keys.STROKE, stroke)
                .with(Keys.STROKE_WIDTH, strokewidth)
                .with(Keys.BORDER_COLOR, bordercolor)
                .with(Keys.ANTIALIAS, antialias)
                .with(Sampling.INTERPOLATE, interpolate)
                .with(Keys.FONT, font)
                .with(Keys.POINT_SIZE, pointsize)
                .with(TextKeys.DENSITY, density)
                .with(TextKeys.KERNING, kerning)
                .with(TextKeys.INTERLINE_SPACING, interlineSpacing)
                .with(TextKeys.INTERWORD_SPACING, interwordSpacing)
                .with(TextKeys.DIRECTION, direction)
                .with(TextKeys.WORD_BREAK, wordBreak);
    }

    private AffineTransform transform() {
        double[] identity = {1, 0, 0, 1};
        Affine pivot = AffineParts.combined(identity, origin, null, 0, 0, 0);
        Affine all = AffineParts.combined(affine, translate, null, 0, 0, 0)
                .after(pivot)
                .after(AffineParts.combined(identity, null, scale, rotate, skewX, skewY))
                .after(new Affine(1, 0, -pivot.dx(), 0, 1, -pivot.dy()));
        return new Affine(1, 0, x, 0, 1, y).after(all).toAwt();
    }
}
