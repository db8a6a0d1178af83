package org.polymagick.internal.operator.distort;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.distort.Affine;
import org.polymagick.internal.kernel.sample.Sampling;
import org.polymagick.internal.kernel.sample.Surround;
import org.polymagick.internal.operator.CanvasOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.value.Color;
import org.polymagick.value.Interpolation;
import org.polymagick.value.Numbers;
import org.polymagick.value.Region;
import org.polymagick.value.VirtualPixel;

/**
 * Moves, scales, turns and slants the picture about the origin of its canvas, and sizes the result to hold it. The parts
 * act in the order skewY, skewX, rotate, scale, translate, affine.
 */
@Operator(option = "-transform", example = "rotate: 15, scale: 2, background: 'none'")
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
        Affine forward = forward();
        Surround source = background == null
                ? Surround.visible(image, image.get(Sampling.VIRTUAL_PIXEL))
                : Surround.visible(image.with(Keys.BACKGROUND, background), VirtualPixel.BACKGROUND);
        Region frame = new Region(
                image.width(), image.height(), image.page().x(), image.page().y());
        return Viewport.render(source, forward.inverse(), forward.bounds(frame), interpolate);
    }

    private Affine forward() {
        if (affine.length != 4 && affine.length != 6) {
            throw new IllegalArgumentException("affine takes sx,rx,ry,sy[,tx,ty], not " + affine.length + " numbers");
        }
        return AffineWarps.matrix(affine)
                .after(translate == null ? Affine.IDENTITY : moving(translate))
                .after(scale == null ? Affine.IDENTITY : scaling(scale))
                .after(Affine.rotation(rotate))
                .after(new Affine(1, tangent(skewX), 0, 0, 1, 0))
                .after(new Affine(1, 0, 0, tangent(skewY), 1, 0));
    }

    /** Reads 5,7 or +5+7. One number is for both axes. */
    private static Affine moving(Numbers move) {
        int first = move.has(0) || move.has(1) ? 0 : 2;
        move.atMost(first + 2, "translate's x,y");
        if (move.hasPercent()) {
            throw new IllegalArgumentException("translate is in pixels, not a share such as '" + move + "'");
        }
        double x = move.get(first, 0);
        return Affine.IDENTITY.taking(0, 0, x, move.get(first + 1, x));
    }

    private static Affine scaling(Numbers factors) {
        double unit = factors.atMost(2, "scale's x,y").hasPercent() ? 100 : 1;
        double x = factors.get(0, unit);
        return Affine.scaling(x / unit, factors.get(1, x) / unit);
    }

    private static double tangent(double degrees) {
        if (Math.abs(Math.IEEEremainder(degrees, 180)) == 90) {
            throw new IllegalArgumentException("a skew of " + degrees + " degrees has no end");
        }
        return Math.tan(Math.toRadians(degrees));
    }
}
