package org.polymagick.internal.operator.distort;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.distort.Affine;
import org.polymagick.internal.kernel.distort.AffineParts;
import org.polymagick.internal.kernel.sample.Sampling;
import org.polymagick.internal.kernel.sample.Surround;
import org.polymagick.internal.operator.CanvasOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.syntax.Numbers;
import org.polymagick.value.Color;
import org.polymagick.value.Interpolation;
import org.polymagick.value.VirtualPixel;

/**
 * Moves, scales, turns and slants the picture about the origin of its canvas, and sizes the result to hold it. The parts
 * act in the order skewY, skewX, rotate, scale, translate, affine.
 */
@Operator(option = "-transform [affine]", example = "rotate: 15, scale: 2, background: 'none'")
@SuppressWarnings("ArrayRecordComponent") // Operators are never compared, and the list is the call's own copy.
public record AffineTransform(
        @Param(value = "the matrix sx,rx,ry,sy,tx,ty", orElse = "1,0,0,1,0,0")
        double[] affine,

        @Param("move in pixels, such as 5,7") @Nullable Numbers translate,

        @Param("factor, or one across and one down, such as 2,3") @Nullable
        Numbers scale,

        @Param(value = "degrees clockwise", orElse = "0") double rotate,

        @Param(value = "degrees by which columns slant", orElse = "0")
        double skewX,

        @Param(value = "degrees by which rows slant", orElse = "0")
        double skewY,

        @Param("find colours this way, instead of averaging through a filter") @Nullable
        Interpolation interpolate,

        @Param("colour around the picture; by default its virtual pixels show") @Nullable
        Color background)
        implements CanvasOperator {

    @Override
    public Image apply(Image image) {
        Affine forward = AffineParts.combined(affine, translate, scale, rotate, skewX, skewY);
        Surround source = background == null
                ? Surround.visible(image, image.get(Sampling.VIRTUAL_PIXEL))
                : Surround.visible(image.with(Keys.BACKGROUND, background), VirtualPixel.BACKGROUND);

        return Viewport.render(source, forward.inverse(), forward.bounds(image.place()), interpolate);
    }
}
