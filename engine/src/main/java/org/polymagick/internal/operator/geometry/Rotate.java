package org.polymagick.internal.operator.geometry;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.distort.Rotation;
import org.polymagick.internal.operator.CanvasOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.value.Color;

/**
 * Turns the picture clockwise about its centre. A multiple of 90 degrees moves pixels exactly. Any other angle makes the
 * picture larger, with the background colour in its corners, and gives it a page offset that keeps its centre in place.
 */
@Operator(example = "degrees: 30, background: 'none'")
public record Rotate(
        @Param(value = "angle, clockwise", orElse = "90") double degrees,

        @Param(value = "colour of the corners", aliases = "color") @Nullable
        Color background)
        implements CanvasOperator {

    @Override
    public List<Image> apply(List<Image> frames) {
        // A quarter turn moves each patch of an animation together with its canvas.
        return Rotation.isSquare(degrees)
                ? frames.stream().map(this::apply).toList()
                : CanvasOperator.super.apply(frames);
    }

    @Override
    public Image apply(Image image) {
        return Rotation.of(image, degrees, background);
    }
}
