package org.polymagick.internal.operator.size;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.resize.Resizing;
import org.polymagick.internal.operator.CanvasOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.pixel.Pixels;

/** Doubles the width and the height by Scale2x, which keeps the diagonal edges of pixel art crisp. */
@Operator(option = "-magnify")
public record Magnify() implements CanvasOperator {
    @Override
    public Image apply(Image image) {
        return Resizing.moved(image, Pixels.of(new Scale2x(image.pixels())));
    }
}
