package org.polymagick.internal.operator.geometry;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.distort.Affine;
import org.polymagick.internal.kernel.distort.Resampler;
import org.polymagick.internal.kernel.orient.Turn;
import org.polymagick.internal.operator.CanvasOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.value.Color;

/**
 * Turns the picture clockwise about its centre. A multiple of 90 degrees moves pixels exactly. Any other angle makes the
 * picture larger, with the background colour in its corners, and gives it a page offset that keeps its centre in place.
 */
@Operator(option = "-rotate", example = "degrees: 30, background: 'none'")
public record Rotate(
        @Param(value = "angle, clockwise", orElse = "90") double degrees,

        @Param(value = "colour of the corners", aliases = "color") @Nullable
        Color background)
        implements CanvasOperator {

    private static final List<Turn> QUARTERS = List.of(Turn.NONE, Turn.RIGHT, Turn.HALF, Turn.LEFT);

    @Override
    public List<Image> apply(List<Image> frames) {
        // A quarter turn moves each patch of an animation together with its canvas.
        return isSquare() ? frames.stream().map(this::apply).toList() : CanvasOperator.super.apply(frames);
    }

    @Override
    public Image apply(Image image) {
        if (!Double.isFinite(degrees)) {
            throw new IllegalArgumentException("degrees must be a finite number");
        }
        double angle = degrees % 360;
        if (isSquare()) {
            return QUARTERS.get(Math.floorMod(Math.round(angle / 90), 4)).apply(image);
        }
        double x = image.page().x() + image.width() / 2.0;
        double y = image.page().y() + image.height() / 2.0;
        Image source = image.with(Keys.BACKGROUND, image.get(Keys.BACKGROUND, background));
        return Resampler.transformed(source, Affine.rotation(angle).taking(x, y, x, y));
    }

    /** An angle that was computed from radians may be a rounding error away from a right one. */
    private boolean isSquare() {
        return Math.abs(Math.IEEEremainder(degrees, 90)) < 1e-9;
    }
}
