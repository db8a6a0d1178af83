package org.polymagick.internal.operator.geometry;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.orient.Turn;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;

/** Mirrors the picture about the diagonal from its top left corner. */
@Operator(option = "-transpose")
public record Transpose() implements FrameOperator {
    @Override
    public Image apply(Image image) {
        return Turn.TRANSPOSE.apply(image);
    }
}
