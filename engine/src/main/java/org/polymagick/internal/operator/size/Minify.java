package org.polymagick.internal.operator.size;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.resize.Resizing;
import org.polymagick.internal.operator.CanvasOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.value.Filter;
import org.polymagick.value.Size;

/** Halves the width and the height, softly. */
@Operator(option = "-minify")
public record Minify() implements CanvasOperator {
    @Override
    public Image apply(Image image) {
        Size half = new Size(Math.max(1, image.width() / 2), Math.max(1, image.height() / 2));
        return Resizing.filtered(image, half, Filter.SPLINE, null, 1);
    }
}
